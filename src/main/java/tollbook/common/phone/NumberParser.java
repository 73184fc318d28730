package tollbook.common.phone;

import java.util.stream.LongStream;
import tollbook.common.Bytes;

/**
 * Parses the numbers that switches write into {@link PhoneNumber} values, without allocating. These are all one number:
 * 3045380101, +1 (304) 538-0101, *673045380101 and {@code sip:3045380101@host}.
 *
 * <p>Stored fingerprints are made of these results, so they may never change. A new form belongs in the dial plan.
 */
public final class NumberParser {
    private static final int MAX_DIGITS = 17;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(MAX_DIGITS + 1).toArray();
    private static final byte[][] SCHEMES = {Bytes.utf8("sip:"), Bytes.utf8("sips:"), Bytes.utf8("tel:")};

    private NumberParser() {}

    /** Parses {@code bytes[from, to)}. The array must have {@link Bytes#PADDING_BYTES} more bytes after that range. */
    public static long parse(byte[] bytes, int from, int to) {
        int prefixLength = to - from - 10;
        if (prefixLength >= 0 && prefixLength <= 2) {
            // Fast path: nearly every number is ten digits after "", "1" or "+1". Shifting the two bytes of "+1" right
            // gives the only prefix allowed for each length. Two overlapping words cover the ten digits.
            long prefix = Bytes.longAt(bytes, from) & Bytes.lowBytesMask(prefixLength);
            long allowed = ('+' | (long) '1' << 8) >>> (16 - 8 * prefixLength);
            long firstEight = Bytes.longAt(bytes, to - 10) ^ Bytes.ASCII_ZEROS;
            long lastEight = Bytes.longAt(bytes, to - 8) ^ Bytes.ASCII_ZEROS;
            if (prefix == allowed && Bytes.areDigits(firstEight) && Bytes.areDigits(lastEight)) {
                long firstTwo = (firstEight & 0xFF) * 10 + (firstEight >>> 8 & 0xFF);
                if (firstTwo >= 20) {
                    return firstTwo * 100_000_000 + Bytes.parseEightDigits(lastEight);
                }
            }
        }
        return parseAnyForm(bytes, from, to);
    }

    /** The general parser, which reads every form. Tests check the fast path in {@link #parse} against it. */
    static long parseAnyForm(byte[] bytes, int from, int to) {
        int start = skipScheme(bytes, from, to);
        int end = start;
        boolean plus = false;
        boolean star = false;
        int digits = 0;
        for (; end < to && bytes[end] != '@' && bytes[end] != ';'; end++) {
            int c = bytes[end];
            if ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') {
                return hashText(bytes, start, to);
            }
            star |= c == '*' && digits == 0;
            plus |= c == '+' && digits <= (star ? 2 : 0);
            digits += Bytes.isDigit(c) ? 1 : 0;
        }
        int skipped = 0;
        long starCode = star && digits > 2 ? digitsAt(bytes, start, 0, 2) : 0;
        // Skip *67 and *82 (block or send the caller id) and *70 (cancel call waiting).
        if (starCode == 67 || starCode == 82 || starCode == 70) {
            skipped = 2;
        }
        // Skip a dial-around code, 101XXXX, which chooses a long-distance carrier.
        if (!plus && digits - skipped >= 10 && digitsAt(bytes, start, skipped, 3) == 101) {
            skipped += 7;
        }
        boolean international = plus && digits > skipped && digitsAt(bytes, start, skipped, 1) != 1;
        // Skip 011 before an international number, or the 1 before ten digits.
        if (!plus && digits - skipped > 3 && digitsAt(bytes, start, skipped, 3) == 11) {
            international = true;
            skipped += 3;
        } else if (!international && digits - skipped == 11 && digitsAt(bytes, start, skipped, 1) == 1) {
            skipped++;
        }
        int length = digits - skipped;
        if (length > MAX_DIGITS) {
            return hashText(bytes, start, to);
        }
        return encode(digitsAt(bytes, start, skipped, length), length, international);
    }

    private static long encode(long value, int length, boolean international) {
        if (length == 0) {
            return PhoneNumber.NONE;
        }
        if (!international && length == 10 && value >= PhoneNumber.FIRST_TEN_DIGIT) {
            return value;
        }
        return PhoneNumber.OTHER_DIGITS + 2 * (POWERS_OF_TEN[length] + value) + (international ? 1 : 0);
    }

    /** The value of {@code count} digits after the first {@code skipped} digits, ignoring punctuation. */
    private static long digitsAt(byte[] bytes, int from, int skipped, int count) {
        long value = 0;
        for (int i = from, seen = 0; seen < skipped + count; i++) {
            if (Bytes.isDigit(bytes[i]) && seen++ >= skipped) {
                value = value * 10 + (bytes[i] - '0');
            }
        }
        return value;
    }

    static int skipScheme(byte[] bytes, int from, int to) {
        int start = from;
        while (start < to && (bytes[start] == '<' || bytes[start] == ' ')) {
            start++;
        }
        for (byte[] scheme : SCHEMES) {
            int matched = 0;
            while (matched < scheme.length
                    && start + matched < to
                    && (bytes[start + matched] | 0x20) == scheme[matched]) {
                matched++;
            }
            if (matched == scheme.length && bytes[start + matched - 1] == ':') {
                return start + matched;
            }
        }
        return start;
    }

    /** Encodes text such as "anonymous" as a hash in the range that {@link PhoneNumber} keeps for text. */
    private static long hashText(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int i = from; i < to && bytes[i] != '@' && bytes[i] != ';'; i++) {
            hash = (hash * 257 + (bytes[i] & 0xFF)) % (PhoneNumber.FIRST_TEN_DIGIT - 1);
        }
        return hash + 1;
    }
}
