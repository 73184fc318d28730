package tollbook.support;

/** An open-addressed map from long to a non-negative int. Safe for many readers once nothing writes. */
public final class LongIntMap {
    public static final int ABSENT = -1;

    private long[] keys = new long[16];
    /** Each value plus one, so that zero marks a free slot. */
    private int[] values = new int[16];

    private int size;

    /** Spreads a key over the high bits, by multiplying with 2^64 over the golden ratio. */
    public static int spread(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 33);
    }

    public int size() {
        return size;
    }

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
        int slot = spread(key) & mask;
        while (keys[slot] != key && values[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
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
