package tollbook.store.duplicate;

import java.util.Arrays;

/**
 * A hash set of duplicate keys, with linear probing, that is emptied and reused. Not thread-safe.
 *
 * <p>The table is kept small enough for the processor's cache. Each slot is one int: its low bits are the entry's
 * number, from 1, and its high bits are a tag taken from the fingerprint. An empty slot is 0. The whole fingerprints
 * are appended to a second array, which is read only when a tag matches.
 */
final class FingerprintSet {
    static final int ABSENT = -1;

    private final long comparedBits;
    private int[] slots = new int[0];
    private long[] fingerprints = new long[0];
    private int mask;
    private int size;

    /** @param comparedBits the bits of the second half in which two keys must agree to be the same */
    FingerprintSet(long comparedBits) {
        this.comparedBits = comparedBits;
    }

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

    /** The number of entries, which is also the index that the next new entry gets. */
    int size() {
        return size;
    }

    long secondHalf(int entry) {
        return fingerprints[2 * entry + 1];
    }

    boolean contains(long firstHalf, long secondHalf) {
        return slots[slotOf(firstHalf, secondHalf)] != 0;
    }

    /** Returns the index of the entry that equals the key. If there is none, adds the key and returns ABSENT. */
    int findOrAdd(long firstHalf, long secondHalf) {
        int slot = slotOf(firstHalf, secondHalf);
        if (slots[slot] != 0) {
            return (slots[slot] & mask) - 1;
        }
        fingerprints[2 * size] = firstHalf;
        fingerprints[2 * size + 1] = secondHalf;
        slots[slot] = tagOf(firstHalf) | ++size;
        if (2 * size > mask) {
            grow();
        }
        return ABSENT;
    }

    /** The slot that holds the key, or else the empty slot where it belongs. */
    private int slotOf(long firstHalf, long secondHalf) {
        int tag = tagOf(firstHalf);
        int slot = (int) firstHalf & mask;
        for (int held = slots[slot]; held != 0; held = slots[slot]) {
            int at = 2 * (held & mask) - 2;
            if ((held & ~mask) == tag
                    && fingerprints[at] == firstHalf
                    && ((fingerprints[at + 1] ^ secondHalf) & comparedBits) == 0) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private int tagOf(long firstHalf) {
        return (int) (firstHalf >>> 32) & ~mask;
    }

    private void grow() {
        long[] held = Arrays.copyOf(fingerprints, 2 * size);
        reset(size);
        for (int at = 0; at < held.length; at += 2) {
            findOrAdd(held[at], held[at + 1]);
        }
    }
}
