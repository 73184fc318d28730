package tollbook.store.duplicate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tollbook.store.segment.BucketTable;

/** The buckets of a range that new segments touch, in rising order, with how many keys each holds. */
final class BucketCounts {
    private final int[] buckets;
    private final long[] newKeys;
    private final long[] storedKeys;
    private final BitSet followsSkippedBucket = new BitSet();

    BucketCounts(List<SegmentKeys> fresh, BucketRange range) {
        BitSet touched = new BitSet();
        for (SegmentKeys segment : fresh) {
            for (int i = 0; i < segment.buckets().size(); i++) {
                touched.set(segment.buckets().bucket(i));
            }
        }
        buckets = touched.stream().filter(range::contains).toArray();
        newKeys = new long[buckets.length];
        storedKeys = new long[buckets.length];
        fresh.forEach(segment -> add(segment.buckets(), newKeys));
    }

    /** Counts the keys that an earlier segment has in these buckets, and returns whether it has any. */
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

    /** Whether history has keys in some untouched bucket between this one and the one before. */
    boolean followsSkippedBucket(int index) {
        return followsSkippedBucket.get(index);
    }
}
