package tollbook.cdr.parse;

import java.util.Arrays;
import tollbook.common.Bytes;

/**
 * Lists the positions of the <em>separators</em> in some text: its delimiters, line feeds and quotes. For
 * {@code a,bc,d} and a line feed, the positions are 1, 4 and 6. Not thread-safe.
 *
 * <p>The scan has three steps. It flags the separators, in loops simple enough for the JIT compiler to vectorize. It
 * gathers the flags of each 64 bytes into one 64-bit mask. Then it lists the mask's set bits. No branch depends on a
 * single byte, so fields of uneven length cause no branch mispredictions.
 */
final class SeparatorIndex {
    /**
     * The index of the first separator. The entry before it is -1, so that the first field also starts after an entry.
     */
    static final int FIRST = 1;

    private final byte[] delimiterFlags;
    private final byte[] otherFlags;

    final int[] positions;
    /** The index just after the last separator. */
    int end;
    /** How many of the separators are line feeds or quotes. */
    int lineFeedsAndQuotes;

    SeparatorIndex(int maxBytes) {
        positions = new int[FIRST + maxBytes + Bytes.PADDING_BYTES];
        positions[FIRST - 1] = -1;
        delimiterFlags = new byte[maxBytes + Bytes.PADDING_BYTES];
        otherFlags = new byte[maxBytes + Bytes.PADDING_BYTES];
    }

    /**
     * Finds the separators in {@code bytes[0, length)}. The {@link Bytes#PADDING_BYTES} bytes that must follow are set to zero.
     */
    void scan(byte[] bytes, int length, byte delimiter) {
        Arrays.fill(bytes, length, length + Bytes.PADDING_BYTES, (byte) 0);
        flagMatches(bytes, length + Bytes.PADDING_BYTES, delimiter, delimiter, delimiterFlags);
        flagMatches(bytes, length + Bytes.PADDING_BYTES, '\n', '"', otherFlags);
        int count = FIRST;
        int otherCount = 0;
        for (int base = 0; base < length; base += 64) {
            long other = gatherFlags(otherFlags, base);
            otherCount += Long.bitCount(other);
            count = appendPositions(transpose(gatherFlags(delimiterFlags, base) | other), base, positions, count);
        }
        end = count;
        lineFeedsAndQuotes = otherCount;
    }

    /**
     * Sets a flag's high bit where the byte equals {@code one} or {@code other}. XOR makes an equal byte zero, and
     * {@code (x - 1) & ~x} has its high bit set only when the byte x is zero.
     */
    private static void flagMatches(byte[] bytes, int length, int one, int other, byte[] flags) {
        for (int i = 0; i < length; i++) {
            int first = bytes[i] ^ one;
            int second = bytes[i] ^ other;
            flags[i] = (byte) ((((first - 1) & ~first) | ((second - 1) & ~second)) & 0x80);
        }
    }

    /** Gathers the flags of 64 bytes into one long. The flag of byte b of 8-byte word w goes to bit 8 × b + w. */
    private static long gatherFlags(byte[] flags, int base) {
        long bits = 0;
        for (int word = 0; word < 8; word++) {
            bits |= Bytes.longAt(flags, base + 8 * word) >>> (7 - word);
        }
        return bits;
    }

    /**
     * Puts gathered flags in the order of the text, by moving bit 8 × b + w to bit 8 × w + b. This transposes an 8×8
     * bit matrix, by swapping the opposite corners of its 2×2, 4×4 and 8×8 squares.
     */
    static long transpose(long bits) {
        long swap = (bits ^ bits >>> 7) & 0x00AA00AA00AA00AAL;
        long result = bits ^ swap ^ swap << 7;
        swap = (result ^ result >>> 14) & 0x0000CCCC0000CCCCL;
        result ^= swap ^ swap << 14;
        swap = (result ^ result >>> 28) & 0x00000000F0F0F0F0L;
        return result ^ swap ^ swap << 28;
    }

    /**
     * Appends the position of each set bit, and returns the new count. It always writes sixteen positions at a time, to
     * avoid a branch for each; the next call overwrites the surplus.
     */
    static int appendPositions(long mask, int base, int[] positions, int count) {
        long remaining = mask;
        int at = count;
        do {
            for (int i = 0; i < 16; i++) {
                positions[at + i] = base + Long.numberOfTrailingZeros(remaining);
                remaining &= remaining - 1;
            }
            at += 16;
        } while (remaining != 0);
        return count + Long.bitCount(mask);
    }
}
