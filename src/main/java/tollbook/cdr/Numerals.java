package tollbook.cdr;

import tollbook.call.CallBlock;
import tollbook.support.Bytes;

/** Reads durations and small codes from bytes that {@link Bytes#SLACK} more follow. */
final class Numerals {
    static final long NOT_A_NUMBER = -1;
    static final long OUT_OF_RANGE = -2;

    private Numerals() {}

    /** The value of one to eight digits, or {@link #NOT_A_NUMBER}. */
    static long whole(byte[] bytes, int from, int to) {
        int length = to - from;
        // Shifting left drops the bytes after the number and brings in leading zeros.
        long values = (Bytes.longAt(bytes, from) ^ Bytes.ASCII_ZEROS) << (64 - 8 * length);
        return length >= 1 && length <= 8 && Bytes.areDigits(values) ? Bytes.eightDigits(values) : NOT_A_NUMBER;
    }

    /** Seconds with up to three decimals as milliseconds, or {@link #NOT_A_NUMBER} or {@link #OUT_OF_RANGE}. */
    static long durationMillis(byte[] bytes, int from, int to) {
        long seconds = whole(bytes, from, to);
        long millis = seconds == NOT_A_NUMBER ? decimalMillis(bytes, from, to) : seconds * 1000;
        return millis > CallBlock.LONGEST_DURATION_MILLIS ? OUT_OF_RANGE : millis;
    }

    private static long decimalMillis(byte[] bytes, int from, int to) {
        boolean negative = from < to && bytes[from] == '-';
        int at = negative ? from + 1 : from;
        int digits = 0;
        long millis = 0;
        for (; at < to && Bytes.isDigit(bytes[at]); at++, digits++) {
            millis = Math.min(millis * 10 + (bytes[at] - '0') * 1000L, CallBlock.LONGEST_DURATION_MILLIS + 1);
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
}
