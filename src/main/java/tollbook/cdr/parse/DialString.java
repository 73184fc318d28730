package tollbook.cdr.parse;

import java.util.function.LongUnaryOperator;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Finds the outside number in what a switch was told to dial, such as {@code PJSIP/17035550118@carrier,60} or
 * {@code SIP/101&SIP/carrier/17035550118}.
 */
final class DialString {
    /** Several outside numbers were dialed at once, and the record does not say which answered. */
    static final long SEVERAL = -1;

    private DialString() {}

    /** The whole number in {@code bytes[from, to)}, or {@link #SEVERAL}, or {@code PhoneNumber.NONE}. */
    static long outsideNumber(byte[] bytes, int from, int to, LongUnaryOperator complete) {
        long found = PhoneNumber.NONE;
        int start = -1;
        int end = -1;
        for (int at = from; at <= to; at++) {
            int character = at == to ? ',' : bytes[at];
            if (character == '/' && end < 0) {
                start = at + 1;
            } else if (character == '@' && end < 0) {
                end = at;
            } else if (character == '&' || character == ',' || character == '|') {
                long number = start < 0
                        ? PhoneNumber.NONE
                        : complete.applyAsLong(NumberParser.parse(bytes, start, end < 0 ? at : end));
                if (isWhole(number)) {
                    found = found == PhoneNumber.NONE || found == number ? number : SEVERAL;
                }
                if (character != '&') {
                    break;
                }
                start = -1;
                end = -1;
            }
        }
        return found;
    }

    /** Whether the number can be called outside the switch. */
    static boolean isWhole(long number) {
        return PhoneNumber.isTenDigit(number)
                || PhoneNumber.isInternational(number)
                || PhoneNumber.isServiceCode(number);
    }
}
