package tollbook.common;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.zip.CRC32C;

/**
 * Helpers for byte arrays. A "word" is eight bytes read as one little-endian {@code long}, which lets a parser test or
 * convert eight characters at once. Every access is bounds-checked.
 */
public final class Bytes {
    /** Spare bytes to leave after data, so that a word or two may be read or written past its end. */
    public static final int PADDING_BYTES = 64;

    public static final long ONE_IN_EACH_BYTE = 0x0101010101010101L;
    public static final long HIGH_BITS = ONE_IN_EACH_BYTE << 7;
    /** Eight '0' characters. XOR with this word turns eight ASCII digits into their values. */
    public static final long ASCII_ZEROS = '0' * ONE_IN_EACH_BYTE;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    public static long longAt(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void putLong(byte[] bytes, int at, long value) {
        LONGS.set(bytes, at, value);
    }

    public static int intAt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    public static void putInt(byte[] bytes, int at, int value) {
        INTS.set(bytes, at, value);
    }

    /** A mask of the lowest {@code count} bytes of a word, for 0 to 8. */
    public static long lowBytesMask(int count) {
        // Two shifts, because Java takes a shift by 64 as a shift by 0.
        return ~(-1L << (count * 4) << (count * 4));
    }

    /** Whether every byte of a word is 0 to 9. Adding 0x76 sets the high bit of any byte that is 10 or more. */
    public static boolean areDigits(long word) {
        return (((word + 0x76 * ONE_IN_EACH_BYTE) | word) & HIGH_BITS) == 0;
    }

    /**
     * The number whose eight decimal digits are the bytes of a word, lowest byte first: bytes 0,0,0,0,1,2,3,4 give
     * 1234. Each step joins neighbors: digits into pairs, pairs into fours, and the two fours into the result.
     */
    public static long parseEightDigits(long word) {
        long pairs = (word * 10 + (word >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    public static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Decodes text from a switch, whose encoding is unknown: as UTF-8 if that is valid, otherwise as Windows-1252. */
    public static String decodeUtf8OrWindows1252(byte[] bytes, int from, int to) {
        String text = text(bytes, from, to);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    public static boolean isAscii(byte[] bytes, int from, int to) {
        long all = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            all |= longAt(bytes, at);
        }
        for (; at < to; at++) {
            all |= bytes[at];
        }
        return (all & HIGH_BITS) == 0;
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static int crc32c(byte[] bytes, int from, int to) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, from, to - from);
        return (int) crc.getValue();
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    /** The UTF-8 of some text, followed by {@link #PADDING_BYTES} zeros. */
    public static byte[] paddedUtf8(String text) {
        return utf8(text + "\0".repeat(PADDING_BYTES));
    }
}
