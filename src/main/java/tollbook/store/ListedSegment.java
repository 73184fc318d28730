package tollbook.store;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.StoredSegment;

/**
 * A row of the segment list.
 *
 * @param isRevision whether it holds rows of another segment anew, and not a stretch of a file as that was read
 * @param purged whether its file has been removed; the row stays, as later records are numbered by it
 * @param input the stretch of the file that its records are from
 * @param duplicates null until its run is stored
 */
public record ListedSegment(
        long id,
        long runId,
        boolean isRevision,
        boolean purged,
        InputRange input,
        int records,
        SegmentRef ref,
        String dictionaryDigest,
        Range buckets,
        Range periods,
        @Nullable RowSet duplicates,
        List<ReplacedRows> replaced) {

    /** Some whole records of a file. */
    public record InputRange(long fileId, long start, long end, long lineFeeds) {}

    /** Both ends are included. It is empty if the first is above the last. */
    public record Range(int first, int last) {
        public boolean contains(int value) {
            return value >= first && value <= last;
        }
    }

    /** Rows that a run replaces, as of when it is stored. */
    public record ReplacedRows(long runId, boolean stored, RowSet rows) {}

    public boolean endsBefore(YearMonth period) {
        return periods.last > 0 && periods.last < Days.monthOf(period);
    }

    /** As it counts, without the rows that some runs replace. */
    public StoredSegment asStored(Predicate<ReplacedRows> inEffect) {
        return new StoredSegment(
                ref,
                dictionaryDigest,
                Objects.requireNonNull(duplicates),
                replaced.stream().filter(inEffect).map(ReplacedRows::rows).toList());
    }
}
