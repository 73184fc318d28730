package tollbook.common;

/** A hash map from long to non-negative int, without boxing. Many threads may read it once writing has ended. */
public final class LongIntMap {
    public static final int ABSENT = -1;

    private long[] keys = new long[16];
    /** Each value plus one, so that zero marks a free slot. */
    private int[] values = new int[16];

    private int size;
    private int shift = Long.SIZE - 4;

    public LongIntMap() {}

    /** Makes room for so many keys at once, which saves growing step by step. */
    public LongIntMap(int expectedKeys) {
        int slots = Integer.highestOneBit(Math.max(4, expectedKeys) * 4 - 1) * 2;
        keys = new long[slots];
        values = new int[slots];
        shift = Long.SIZE - Integer.numberOfTrailingZeros(slots);
    }

    public int size() {
        return size;
    }

    /** The key's value, or {@link #ABSENT}. */
    public int get(long key) {
        return values[slotOf(key)] - 1;
    }

    public void put(long key, int value) {
        int slot = slotOf(key);
        if (values[slot] == 0) {
            size++;
        }
        keys[slot] = key;
        values[slot] = value + 1;
        if (size * 4 > keys.length) {
            grow();
        }
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        // Fibonacci hashing: multiply by 2^64 / golden ratio and keep the top bits. Consecutive keys spread evenly.
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
        while (keys[slot] != key && values[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        shift--;
        keys = new long[oldKeys.length * 2];
        values = new int[oldKeys.length * 2];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != 0) {
                int slot = slotOf(oldKeys[i]);
                keys[slot] = oldKeys[i];
                values[slot] = oldValues[i];
            }
        }
    }
}
