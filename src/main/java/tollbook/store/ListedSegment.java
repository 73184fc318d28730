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
 * A segment as the database lists it.
 *
 * @param isRevision whether the segment holds new results for rows of another segment; if not, it holds part of a
 *     switch file as first read
 * @param purged whether the segment's file has been deleted; the row stays, because the file's later records are
 *     numbered from its count
 * @param input the bytes of the switch file that the records came from
 * @param buckets the first and last time bucket of the segment's duplicate keys
 * @param periods the first and last period of its records, as month numbers; both are 0 if no record has a period
 * @param duplicates the duplicate rows, or null until the run is stored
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

    /** A range of bytes in a switch file that holds whole records, and the number of line feeds in it. */
    public record InputRange(long fileId, long start, long end, long lineFeeds) {}

    /** A range with both ends included. It is empty if {@code first} is above {@code last}. */
    public record Range(int first, int last) {
        public boolean contains(int value) {
            return value >= first && value <= last;
        }
    }

    /** The rows that one later run replaces. The replacement takes effect when that run is {@code stored}. */
    public record ReplacedRows(long runId, boolean stored, RowSet rows) {}

    /** Whether all the segment's records are before the period. False if none of them has a period. */
    public boolean endsBefore(YearMonth period) {
        return periods.last > 0 && periods.last < Days.epochMonthOf(period);
    }

    /**
     * The segment as billing sees it.
     *
     * @param inEffect chooses the replacements to apply, such as those of stored runs
     */
    public StoredSegment asStored(Predicate<ReplacedRows> inEffect) {
        return new StoredSegment(
                ref,
                dictionaryDigest,
                Objects.requireNonNull(duplicates),
                replaced.stream().filter(inEffect).map(ReplacedRows::rows).toList());
    }
}
