package tollbook.cdr.parse;

import java.util.Arrays;
import tollbook.common.Bytes;

/**
 * The bytes that give delimited text its structure: delimiters, line feeds and quotes. For one thread.
 *
 * <p>It flags them in loops so plain that the compiler turns them into vector instructions, gathers the flags of 64
 * bytes into one mask a word at a time, and lists the mask's set bits. No branch depends on a single byte, so fields of uneven length cost no mispredictions.
 */
final class SeparatorIndex {
    /** The index of the first mark. Before it stands -1, so that every field starts just after an entry. */
    static final int FIRST = 1;

    private final byte[] delimiterFlags;
    private final byte[] otherFlags;

    final int[] positions;
    /** The index just after the last mark. */
    int end;
    /** How many of the marks are line feeds or quotes. */
    int lineFeedsAndQuotes;

    SeparatorIndex(int mostBytes) {
        positions = new int[FIRST + mostBytes + Bytes.PADDING_BYTES];
        positions[FIRST - 1] = -1;
        delimiterFlags = new byte[mostBytes + Bytes.PADDING_BYTES];
        otherFlags = new byte[mostBytes + Bytes.PADDING_BYTES];
    }

    /** Finds the marks in {@code bytes[0, length)}, and clears the {@link Bytes#PADDING_BYTES} bytes that must follow. */
    void scan(byte[] bytes, int length, byte delimiter) {
        Arrays.fill(bytes, length, length + Bytes.PADDING_BYTES, (byte) 0);
        flagMatches(bytes, length + Bytes.PADDING_BYTES, delimiter, delimiter, delimiterFlags);
        flagMatches(bytes, length + Bytes.PADDING_BYTES, '\n', '"', otherFlags);
        int count = FIRST;
        int others = 0;
        for (int base = 0; base < length; base += 64) {
            long other = gatherFlags(otherFlags, base);
            others += Long.bitCount(other);
            count = appendPositions(transpose(gatherFlags(delimiterFlags, base) | other), base, positions, count);
        }
        end = count;
        lineFeedsAndQuotes = others;
    }

    /** Sets the high bit where a byte is one of two. Only zero has that bit clear and sets it when 1 is taken away. */
    private static void flagMatches(byte[] bytes, int length, int one, int other, byte[] flags) {
        for (int i = 0; i < length; i++) {
            int first = bytes[i] ^ one;
            int second = bytes[i] ^ other;
            flags[i] = (byte) ((((first - 1) & ~first) | ((second - 1) & ~second)) & 0x80);
        }
    }

    /** The flags of 64 bytes, with that of byte b of word w at bit 8 × b + w. */
    private static long gatherFlags(byte[] flags, int base) {
        long bits = 0;
        for (int word = 0; word < 8; word++) {
            bits |= Bytes.longAt(flags, base + 8 * word) >>> (7 - word);
        }
        return bits;
    }

    /** Moves bit 8 × byte + word to bit 8 × word + byte, by swapping the corners of 2×2, 4×4 and 8×8 squares. */
    static long transpose(long bits) {
        long swap = (bits ^ bits >>> 7) & 0x00AA00AA00AA00AAL;
        long result = bits ^ swap ^ swap << 7;
        swap = (result ^ result >>> 14) & 0x0000CCCC0000CCCCL;
        result ^= swap ^ swap << 14;
        swap = (result ^ result >>> 28) & 0x00000000F0F0F0F0L;
        return result ^ swap ^ swap << 28;
    }

    /** Writes sixteen positions at a time, needed or not: the next call overwrites the spare ones. */
    static int appendPositions(long mask, int base, int[] positions, int count) {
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
