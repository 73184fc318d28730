package tollbook.store.duplicate;

import java.util.Arrays;

/**
 * A hash set of 128-bit fingerprints, with linear probing, that is emptied and reused. Not thread-safe.
 *
 * <p>The table is kept small enough for the processor's cache. Each slot is one int: its low bits are the entry's
 * number, from 1, and its high bits are a tag taken from the fingerprint. An empty slot is 0. The whole fingerprints
 * are appended to a second array, which is read only when a tag matches.
 */
final class FingerprintSet {
    private int[] slots = new int[0];
    private long[] fingerprints = new long[0];
    private int mask;
    private int size;

    /** Empties the set and makes room for the expected number of fingerprints. The set grows if more are added. */
    void reset(int expected) {
        int capacity = Integer.highestOneBit(Math.max(expected, 4) * 3) * 2;
        if (slots.length < capacity) {
            slots = new int[capacity];
            fingerprints = new long[capacity];
        } else {
            Arrays.fill(slots, 0, capacity, 0);
        }
        mask = capacity - 1;
        size = 0;
    }

    /** Adds a fingerprint, and returns whether it is new. */
    boolean add(long firstHalf, long secondHalf) {
        int tag = (int) (firstHalf >>> 32) & ~mask;
        int slot = (int) firstHalf & mask;
        for (int held = slots[slot]; held != 0; held = slots[slot]) {
            int at = 2 * (held & mask) - 2;
            if ((held & ~mask) == tag && fingerprints[at] == firstHalf && fingerprints[at + 1] == secondHalf) {
                return false;
            }
            slot = (slot + 1) & mask;
        }
        fingerprints[2 * size] = firstHalf;
        fingerprints[2 * size + 1] = secondHalf;
        slots[slot] = tag | ++size;
        if (2 * size > mask) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] held = Arrays.copyOf(fingerprints, 2 * size);
        reset(size);
        for (int at = 0; at < held.length; at += 2) {
            add(held[at], held[at + 1]);
        }
    }
}
