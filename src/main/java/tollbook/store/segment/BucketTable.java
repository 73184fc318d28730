package tollbook.store.segment;

import java.util.Arrays;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;

/**
 * The index of a segment's duplicate keys: which time buckets the segment has, in rising order, and where the keys of
 * each bucket start. Immutable.
 */
public final class BucketTable {
    private final int[] buckets;
    /** For each bucket, how many keys come before it. One more element at the end holds the total. */
    private final int[] firstKeys;

    private final int[] checksums;

    BucketTable(int[] buckets, int[] firstKeys, int[] checksums) {
        this.buckets = buckets;
        this.firstKeys = firstKeys;
        this.checksums = checksums;
    }

    public int size() {
        return buckets.length;
    }

    public int bucket(int index) {
        return buckets[index];
    }

    /** The index of the first bucket that is not below {@code bucket}, or {@link #size} if there is none. */
    public int firstIndexAtOrAfter(int bucket) {
        int index = Arrays.binarySearch(buckets, bucket);
        return index >= 0 ? index : -index - 1;
    }

    /** The number of keys in the buckets from {@code fromIndex} up to, but not including, {@code toIndex}. */
    public int keyCount(int fromIndex, int toIndex) {
        return firstKeys[toIndex] - firstKeys[fromIndex];
    }

    int checksum(int index) {
        return checksums[index];
    }

    void write(ByteSink out) {
        out.putInt(buckets.length);
        for (int i = 0; i < buckets.length; i++) {
            out.putInt(buckets[i]).putInt(keyCount(i, i + 1)).putInt(checksums[i]);
        }
    }

    static BucketTable read(ByteSource in) {
        int size = in.readInt();
        BucketTable table = new BucketTable(new int[size], new int[size + 1], new int[size]);
        for (int i = 0; i < size; i++) {
            table.buckets[i] = in.readInt();
            table.firstKeys[i + 1] = table.firstKeys[i] + in.readInt();
            table.checksums[i] = in.readInt();
        }
        return table;
    }
}
