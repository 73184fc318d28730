package tollbook.store;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;
import tollbook.store.segment.BucketTable;
import tollbook.store.segment.RecordSummary;
import tollbook.store.segment.RowSet;
import tollbook.store.segment.SegmentRef;
import tollbook.store.segment.SegmentWriter;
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
 * @param partMinutes the minutes in which other records of its calls could lie; empty if no call can have any
 * @param duplicates the duplicate rows as the segment's own run marked them, or null until that run is stored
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
        Range partMinutes,
        @Nullable RowSet duplicates,
        List<ReplacedRows> replaced) {

    /**
     * A range of bytes in a switch file, and the number of line feeds in it.
     *
     * @param endsMidLine whether no line feed follows the last record, which may therefore be cut short
     */
    public record InputRange(long fileId, long start, long end, long lineFeeds, boolean endsMidLine) {}

    /** A range with both ends included. It is empty if {@code first} is above {@code last}. */
    public record Range(int first, int last) {
        public static final Range EMPTY = new Range(Integer.MAX_VALUE, -1);

        public boolean contains(int value) {
            return value >= first && value <= last;
        }

        public boolean isEmpty() {
            return first > last;
        }

        public boolean overlaps(Range other) {
            return Math.max(first, other.first) <= Math.min(last, other.last);
        }

        /** The smallest range that has both. */
        public Range union(Range other) {
            return new Range(Math.min(first, other.first), Math.max(last, other.last));
        }

        static Range of(BucketTable buckets) {
            return buckets.size() == 0 ? EMPTY : new Range(buckets.bucket(0), buckets.bucket(buckets.size() - 1));
        }
    }

    /**
     * What one run changes in the segment. It takes effect when that run is {@code stored}.
     *
     * @param rows the rows that the run replaces
     * @param marks null unless the run changes which rows are duplicates or conflicting copies
     * @param costsOnly see {@link RowReplacement}
     */
    public record ReplacedRows(
            long runId,
            boolean stored,
            RowSet rows,
            @Nullable CopyMarks marks,
            boolean costsOnly) {}

    /** All of a segment's duplicates and conflicting copies. */
    public record CopyMarks(RowSet duplicates, RowSet conflicts) {}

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
        List<ReplacedRows> changes = replaced.stream().filter(inEffect).toList();
        CopyMarks marks = changes.stream()
                .filter(change -> change.marks != null)
                .max(Comparator.comparingLong(ReplacedRows::runId))
                .map(ReplacedRows::marks)
                .orElseGet(() -> new CopyMarks(Objects.requireNonNullElse(duplicates, RowSet.NONE), RowSet.NONE));
        return new StoredSegment(
                ref,
                dictionaryDigest,
                marks.duplicates,
                marks.conflicts,
                changes.stream().map(ReplacedRows::rows).toList());
    }

    /** This segment as it would be listed if a run that is not yet stored replaced some of its rows. */
    public ListedSegment withPendingReplacement(long replacingRunId, RowReplacement replacement) {
        List<ReplacedRows> changes = Stream.concat(
                        replaced.stream(),
                        Stream.of(new ReplacedRows(
                                replacingRunId, false, replacement.rows(), null, replacement.costsOnly())))
                .toList();
        return with(duplicates, changes);
    }

    /** How a revision of this segment would be listed, for a dry run.  */
    public ListedSegment unlistedRevision(
            long newId, long revisingRunId, SegmentWriter.WrittenSegment written, String digest) {
        RecordSummary summary = written.footer().summary();
        return new ListedSegment(
                newId,
                revisingRunId,
                /* isRevision= */ true,
                /* purged= */ false,
                input,
                (int) summary.tally().total(),
                written.ref(),
                digest,
                Range.of(written.footer().buckets()),
                new Range(summary.firstPeriod(), summary.lastPeriod()),
                new Range(
                        written.footer().parts().firstMinute(),
                        written.footer().parts().lastMinute()),
                null,
                List.of());
    }

    /** This segment as it would be listed once a run is stored that leaves it as {@code result}. */
    public ListedSegment afterRun(long storedRunId, StoredSegment result) {
        ReplacedRows all = new ReplacedRows(
                storedRunId,
                true,
                RowSet.of(result.replacedRows()),
                new CopyMarks(result.duplicates(), result.conflicts()),
                /* costsOnly= */ false);
        return with(result.duplicates(), List.of(all));
    }

    private ListedSegment with(@Nullable RowSet newDuplicates, List<ReplacedRows> newReplaced) {
        return new ListedSegment(
                id,
                runId,
                isRevision,
                purged,
                input,
                records,
                ref,
                dictionaryDigest,
                buckets,
                periods,
                partMinutes,
                newDuplicates,
                newReplaced);
    }
}
