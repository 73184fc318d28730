package tollbook.common.input;

import tollbook.common.Bytes;

/** Parses digits. Unlike {@link Long#parseLong}, it does not pay for an exception when the text is not a number. */
public final class Digits {
    public static final long NOT_DIGITS = -1;

    private Digits() {}

    /** The value of 1 to 18 ASCII digits, or {@link #NOT_DIGITS}. */
    public static long parse(String text) {
        return parse(text, 0, text.length());
    }

    public static long parse(String text, int from, int to) {
        long value = from == to || to - from > 18 ? NOT_DIGITS : 0;
        for (int i = from; i < to && value != NOT_DIGITS; i++) {
            char c = text.charAt(i);
            value = Bytes.isDigit(c) ? value * 10 + (c - '0') : NOT_DIGITS;
        }
        return value;
    }
}
