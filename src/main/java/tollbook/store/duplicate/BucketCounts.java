package tollbook.store.duplicate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tollbook.store.segment.BucketTable;

/**
 * The time buckets in which the new segments have keys, in rising order, with the number of new and of stored keys in
 * each. Buckets outside the given range are left out.
 */
final class BucketCounts {
    private final int[] buckets;
    private final long[] newKeys;
    private final long[] storedKeys;
    private final BitSet followsSkippedBucket = new BitSet();

    BucketCounts(List<SegmentKeys> newSegments, BucketRange range) {
        BitSet touched = new BitSet();
        for (SegmentKeys segment : newSegments) {
            for (int i = 0; i < segment.buckets().size(); i++) {
                touched.set(segment.buckets().bucket(i));
            }
        }
        buckets = touched.stream().filter(range::contains).toArray();
        newKeys = new long[buckets.length];
        storedKeys = new long[buckets.length];
        newSegments.forEach(segment -> add(segment.buckets(), newKeys));
    }

    /** Counts a stored segment's keys in these buckets, and returns whether it has any there. */
    boolean addStoredKeys(BucketTable table) {
        return add(table, storedKeys);
    }

    private boolean add(BucketTable table, long[] counts) {
        boolean any = false;
        for (int i = 0; i < table.size(); i++) {
            int index = Arrays.binarySearch(buckets, table.bucket(i));
            if (index >= 0) {
                counts[index] += table.keyCount(i, i + 1);
                any = true;
            } else {
                followsSkippedBucket.set(-index - 1);
            }
        }
        return any;
    }

    int size() {
        return buckets.length;
    }

    int bucket(int index) {
        return buckets[index];
    }

    long newKeys(int index) {
        return newKeys[index];
    }

    long allKeys(int index) {
        return newKeys[index] + storedKeys[index];
    }

    /**
     * Whether stored segments have keys in a bucket that lies between this bucket and the previous one. Such a bucket
     * has no new keys, so it need not be read.
     */
    boolean followsSkippedBucket(int index) {
        return followsSkippedBucket.get(index);
    }
}
