package tollbook.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.segment.DuplicateRows;
import tollbook.segment.SegmentRef;
import tollbook.segment.StoredSegment;

/**
 * A row of the segment list.
 *
 * @param input the stretch of its file that it holds
 * @param duplicates null until its run is stored
 */
public record ListedSegment(
        Stretch input,
        int records,
        SegmentRef ref,
        String ledger,
        Range buckets,
        Range periods,
        @Nullable DuplicateRows duplicates) {

    /** Some whole records of a file. */
    public record Stretch(long fileId, long start, long end, long lineFeeds) {}

    /** Both ends are included. It is empty if the first is above the last. */
    public record Range(int first, int last) {
        public boolean contains(int value) {
            return value >= first && value <= last;
        }
    }

    public StoredSegment asStored() {
        return new StoredSegment(ref, ledger, Objects.requireNonNull(duplicates));
    }
}
