package tollbook.cdr;

import tollbook.support.Bytes;

/**
 * Finds the bytes that give delimited text its structure: delimiters, line feeds and quotes.
 *
 * <p>It tests eight bytes at once in a long, gathers the answers for 64 bytes into one mask, and lists the mask's set
 * bits. No branch depends on a single byte, so fields of uneven length cost no mispredictions.
 */
final class Marks {
    private static final long LOW_BITS = 0x7F * Bytes.ONES;
    private static final long LINE_FEEDS = '\n' * Bytes.ONES;
    private static final long QUOTES = '"' * Bytes.ONES;

    private Marks() {}

    /**
     * Lists the positions of the marks in {@code bytes[0, length)}, which {@link Bytes#SLACK} bytes must follow.
     *
     * @param positions has room for {@code length + Bytes.SLACK} entries
     * @return how many there are
     */
    static int find(byte[] bytes, int length, byte delimiter, int[] positions) {
        long delimiters = delimiter * Bytes.ONES;
        int count = 0;
        for (int base = 0; base < length; base += 64) {
            long mask = maskAt(bytes, base, delimiters);
            if (length - base < 64) {
                mask &= (1L << (length - base)) - 1;
            }
            count = list(mask, base, positions, count);
        }
        return count;
    }

    private static long maskAt(byte[] bytes, int base, long delimiters) {
        long byByte = 0;
        for (int word = 0; word < 8; word++) {
            byByte |= matches(Bytes.longAt(bytes, base + 8 * word), delimiters) >>> (7 - word);
        }
        return transpose(byByte);
    }

    /** Sets the high bit of each byte that is a mark. Adding 0x7F carries into that bit unless the XOR gave zero. */
    private static long matches(long word, long delimiters) {
        long low = word & LOW_BITS;
        long differs = ((low ^ delimiters) + LOW_BITS) & ((low ^ LINE_FEEDS) + LOW_BITS) & ((low ^ QUOTES) + LOW_BITS);
        return ~(differs | word) & Bytes.HIGH_BITS;
    }

    /** Moves bit 8 × byte + word to bit 8 × word + byte, by swapping the corners of 2×2, 4×4 and 8×8 squares. */
    private static long transpose(long bits) {
        long swap = (bits ^ bits >>> 7) & 0x00AA00AA00AA00AAL;
        long result = bits ^ swap ^ swap << 7;
        swap = (result ^ result >>> 14) & 0x0000CCCC0000CCCCL;
        result ^= swap ^ swap << 14;
        swap = (result ^ result >>> 28) & 0x00000000F0F0F0F0L;
        return result ^ swap ^ swap << 28;
    }

    /** Writes sixteen positions at a time, needed or not: the next call overwrites the spare ones. */
    static int list(long mask, int base, int[] positions, int count) {
        long rest = mask;
        int at = count;
        do {
            for (int i = 0; i < 16; i++) {
                positions[at + i] = base + Long.numberOfTrailingZeros(rest);
                rest &= rest - 1;
            }
            at += 16;
        } while (rest != 0);
        return count + Long.bitCount(mask);
    }
}
