package tollbook.cdr.parse;

import java.util.regex.Pattern;
import tollbook.cdr.call.CallBlock;
import tollbook.common.Bytes;

/**
 * Parses durations and small numeric codes from bytes. The array must have {@link Bytes#PADDING_BYTES} spare bytes after the
 * text, as eight bytes are read at once.
 */
final class NumericText {
    static final long NOT_A_NUMBER = -1;
    static final long OUT_OF_RANGE = -2;

    private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d+)?[eE]\\+?\\d{1,3}");

    private NumericText() {}

    /** The value of one to eight digits, or {@link #NOT_A_NUMBER}. */
    static long parseDigits(byte[] bytes, int from, int to) {
        int length = to - from;
        // Shifting left drops the bytes after the number and brings in leading zeros.
        long values = (Bytes.longAt(bytes, from) ^ Bytes.ASCII_ZEROS) << (64 - 8 * length);
        return length >= 1 && length <= 8 && Bytes.areDigits(values) ? Bytes.parseEightDigits(values) : NOT_A_NUMBER;
    }

    /**
     * Parses seconds with up to three decimals into milliseconds, or returns {@link #NOT_A_NUMBER} or
     * {@link #OUT_OF_RANGE}.
     */
    static long durationMillis(byte[] bytes, int from, int to) {
        long seconds = parseDigits(bytes, from, to);
        long millis = seconds == NOT_A_NUMBER ? decimalMillis(bytes, from, to) : seconds * 1000;
        return millis > CallBlock.MAX_DURATION_MILLIS ? OUT_OF_RANGE : millis;
    }

    static long checkDurationRange(long durationMillis) {
        return durationMillis < 0 || durationMillis > CallBlock.MAX_DURATION_MILLIS ? OUT_OF_RANGE : durationMillis;
    }

    /**
     * Parses a number of up to 15 digits and multiplies it by {@code unit}, which is at most 1,000. Decimals too fine
     * for the unit are dropped: "1.2345" with the unit 1,000 gives 1234. Returns {@link #NOT_A_NUMBER} for other text.
     */
    static long parseScaled(byte[] bytes, int from, int to, int unit) {
        long value = 0;
        int at = from;
        for (; at < to && at - from < 15 && Bytes.isDigit(bytes[at]); at++) {
            value = value * 10 + (bytes[at] - '0') * (long) unit;
        }
        if (at > from && at < to && bytes[at] == '.') {
            at++;
            for (long weight = unit / 10; at < to && Bytes.isDigit(bytes[at]); at++, weight /= 10) {
                value += (bytes[at] - '0') * weight;
            }
        }
        return at == to && at > from ? value : NOT_A_NUMBER;
    }

    private static long decimalMillis(byte[] bytes, int from, int to) {
        boolean negative = from < to && bytes[from] == '-';
        int at = negative ? from + 1 : from;
        int digits = 0;
        long millis = 0;
        for (; at < to && Bytes.isDigit(bytes[at]); at++, digits++) {
            millis = Math.min(millis * 10 + (bytes[at] - '0') * 1000L, CallBlock.MAX_DURATION_MILLIS + 1);
        }
        if (at < to && bytes[at] == '.') {
            at++;
            for (int weight = 100; at < to && Bytes.isDigit(bytes[at]); at++, digits++, weight /= 10) {
                if (weight == 0 && bytes[at] != '0') {
                    return NOT_A_NUMBER;
                }
                millis += (long) (bytes[at] - '0') * weight;
            }
        }
        if (at < to || digits == 0) {
            return NOT_A_NUMBER;
        }
        return negative && millis > 0 ? OUT_OF_RANGE : millis;
    }

    /** Where a number ends once a trailing ".0" or ".00" is dropped; {@code to} if it has none. */
    static int endWithoutZeroDecimals(byte[] bytes, int from, int to) {
        int point = to - 2 > from && bytes[to - 2] == '.' ? to - 2 : to - 3;
        boolean zeros = point > from && bytes[point] == '.' && bytes[point + 1] == '0' && bytes[to - 1] == '0';
        for (int at = from; zeros && at < point; at++) {
            zeros = bytes[at] != '.';
        }
        return zeros ? point : to;
    }

    /** Whether text is a number such as 3.04538E+09. */
    static boolean hasExponent(byte[] bytes, int from, int to) {
        return to - from >= 4
                && to - from <= 32
                && Bytes.isDigit(bytes[from])
                && EXPONENT.matcher(Bytes.text(bytes, from, to)).matches();
    }
}
