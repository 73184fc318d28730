package tollbook.store.duplicate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.store.segment.SegmentRef;

/** Some time buckets, with both ends included. Equal records share a bucket, so each range can be checked alone. */
public record BucketRange(int first, int last) {
    public static final BucketRange ALL = new BucketRange(0, Integer.MAX_VALUE);

    /** Cuts all buckets into at most so many ranges, each with about as many of the new segments' keys. */
    public static List<BucketRange> plan(List<SegmentRef> fresh, int most) {
        BucketCounts counts = new BucketCounts(SegmentKeys.unchecked(fresh), ALL);
        long total =
                IntStream.range(0, counts.size()).mapToLong(counts::newKeys).sum();
        List<BucketRange> ranges = new ArrayList<>();
        int first = ALL.first;
        long keys = 0;
        for (int i = 0; i + 1 < counts.size(); i++) {
            keys += counts.newKeys(i);
            if (keys * most >= total * (ranges.size() + 1)) {
                ranges.add(new BucketRange(first, counts.bucket(i)));
                first = counts.bucket(i) + 1;
            }
        }
        ranges.add(new BucketRange(first, ALL.last));
        return ranges;
    }

    /** Whether these ranges, in their order, hold each bucket exactly once. */
    public static boolean coverAllBuckets(List<BucketRange> ranges) {
        long next = ALL.first;
        for (BucketRange range : ranges) {
            next = next == range.first ? range.last + 1L : -1;
        }
        return next == ALL.last + 1L;
    }

    boolean contains(int bucket) {
        return bucket >= first && bucket <= last;
    }
}
