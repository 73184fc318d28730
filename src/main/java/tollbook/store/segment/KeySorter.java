package tollbook.store.segment;

import java.util.Arrays;
import java.util.List;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.LongIntMap;

/**
 * Groups a segment's duplicate keys by time bucket. It is a counting sort, so the rows within a bucket stay in order.
 * Not thread-safe.
 */
final class KeySorter {
    private final ByteSink keys = new ByteSink(0);

    /** The sorted keys from the latest call of {@link #sort}. */
    ByteSink keys() {
        return keys;
    }

    /**
     * Sorts the keys and returns their index. To save memory, it overwrites each block's {@link EncodedBlock#buckets}
     * with slot numbers.
     */
    BucketTable sort(List<? extends EncodedBlock> blocks) {
        LongIntMap slotByBucket = new LongIntMap();
        // One slot for each bucket, in the order first seen: the bucket in the high 32 bits, its count of keys in the
        // low 32.
        long[] slots = new long[64];
        for (EncodedBlock block : blocks) {
            slots = countByBucket(block, slotByBucket, slots);
        }
        long[] sorted = Arrays.copyOf(slots, slotByBucket.size());
        Arrays.sort(sorted);
        int[] buckets = new int[sorted.length];
        int[] firstKeys = new int[sorted.length + 1];
        int[] nextPosition = new int[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            buckets[i] = (int) (sorted[i] >> 32);
            firstKeys[i + 1] = firstKeys[i] + (int) sorted[i];
            nextPosition[slotByBucket.get(buckets[i])] = firstKeys[i] * DuplicateKeys.BYTES;
        }
        keys.clear();
        byte[] bytes = keys.reserve(firstKeys[sorted.length] * DuplicateKeys.BYTES);
        keys.setSize(firstKeys[sorted.length] * DuplicateKeys.BYTES);
        int firstRow = 0;
        for (EncodedBlock block : blocks) {
            copyKeysIntoBuckets(block, firstRow, nextPosition, bytes);
            firstRow += block.rows;
        }
        int[] checksums = new int[sorted.length];
        Arrays.setAll(
                checksums,
                i -> Bytes.crc32c(bytes, firstKeys[i] * DuplicateKeys.BYTES, firstKeys[i + 1] * DuplicateKeys.BYTES));
        return new BucketTable(buckets, firstKeys, checksums);
    }

    private static long[] countByBucket(EncodedBlock block, LongIntMap slotByBucket, long[] knownSlots) {
        long[] slots = knownSlots;
        for (int row = 0; row < block.rows; row++) {
            int bucket = block.buckets[row];
            if (bucket != DuplicateKeys.NO_BUCKET) {
                int slot = slotByBucket.get(bucket);
                if (slot == LongIntMap.ABSENT) {
                    slot = slotByBucket.size();
                    slotByBucket.put(bucket, slot);
                    slots = slot < slots.length ? slots : Arrays.copyOf(slots, slot * 2);
                    slots[slot] = (long) bucket << 32;
                }
                slots[slot]++;
                block.buckets[row] = slot;
            }
        }
        return slots;
    }

    private static void copyKeysIntoBuckets(EncodedBlock block, int firstRow, int[] nextPosition, byte[] bytes) {
        for (int row = 0; row < block.rows; row++) {
            int slot = block.buckets[row];
            if (slot != DuplicateKeys.NO_BUCKET) {
                int at = nextPosition[slot];
                nextPosition[slot] = at + DuplicateKeys.BYTES;
                DuplicateKeys.put(
                        bytes,
                        at,
                        block.fingerprints[2 * row],
                        block.fingerprints[2 * row + 1],
                        firstRow + row,
                        block.outcomes[row]);
            }
        }
    }
}
