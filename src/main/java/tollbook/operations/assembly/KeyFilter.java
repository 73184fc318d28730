package tollbook.operations.assembly;

/** A Bloom filter of 64-bit hashes. It may take a key for present that is not, less than once in 1,000. Not thread-safe to fill. */
final class KeyFilter {
    private static final int KEYS_PER_WORD = 2;

    private final long[] words;

    KeyFilter(long expectedKeys) {
        words = new long[Integer.highestOneBit((int) Math.max(16, expectedKeys / KEYS_PER_WORD) * 2 - 1)];
    }

    /** Adds a key, and returns true if it may have been added before. */
    boolean add(long key) {
        int at = indexOf(key);
        long bits = bitsOf(key);
        long before = words[at];
        words[at] = before | bits;
        return (before & bits) == bits;
    }

    /** Loads the words of some keys, so that their waits for memory overlap. The caller must use the result. */
    long prefetch(long[] keys, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += words[indexOf(keys[i])];
        }
        return sum;
    }

    /** False for 0, which stands for no key. */
    boolean mayHave(long key) {
        long bits = bitsOf(key);
        return (words[indexOf(key)] & bits) == bits && key != 0;
    }

    private int indexOf(long key) {
        return (int) (key >>> Integer.SIZE) & (words.length - 1);
    }

    /** All of a key's bits are in one word, so that a test costs one read of memory. A shift uses only six bits. */
    private static long bitsOf(long key) {
        return 1L << (key >>> 1) | 1L << (key >>> 7) | 1L << (key >>> 13) | 1L << (key >>> 19);
    }
}
