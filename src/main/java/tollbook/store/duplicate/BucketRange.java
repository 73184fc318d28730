package tollbook.store.duplicate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.store.segment.SegmentRef;

/**
 * A range of time buckets, with both ends included. Equal records fall in the same bucket, so each range can be checked
 * for duplicates by itself.
 */
public record BucketRange(int first, int last) {
    public static final BucketRange ALL = new BucketRange(0, Integer.MAX_VALUE);

    /** Divides all buckets into at most {@code maxRanges} ranges, which have about equal shares of the new keys. */
    public static List<BucketRange> plan(List<SegmentRef> newSegments, int maxRanges) {
        BucketCounts counts = new BucketCounts(SegmentKeys.unchecked(newSegments), ALL);
        long total =
                IntStream.range(0, counts.size()).mapToLong(counts::newKeys).sum();
        List<BucketRange> ranges = new ArrayList<>();
        int first = ALL.first;
        long keys = 0;
        for (int i = 0; i + 1 < counts.size(); i++) {
            keys += counts.newKeys(i);
            if (keys * maxRanges >= total * (ranges.size() + 1)) {
                ranges.add(new BucketRange(first, counts.bucket(i)));
                first = counts.bucket(i) + 1;
            }
        }
        ranges.add(new BucketRange(first, ALL.last));
        return ranges;
    }

    /** Whether the ranges, in the order given, cover every bucket with no gap and no overlap. */
    public static boolean coverAllBuckets(List<BucketRange> ranges) {
        long next = ALL.first;
        for (BucketRange range : ranges) {
            next = next == range.first ? range.last + 1L : -1;
        }
        return next == ALL.last + 1L;
    }

    /** The buckets of this range that are also from {@code from} to {@code to}. The result may be empty. */
    public BucketRange limitedTo(int from, int to) {
        return new BucketRange(Math.max(first, from), Math.min(last, to));
    }

    boolean contains(int bucket) {
        return bucket >= first && bucket <= last;
    }
}
