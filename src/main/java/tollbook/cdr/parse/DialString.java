package tollbook.cdr.parse;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import tollbook.common.Bytes;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Finds the outside number in what a switch was told to dial, such as {@code PJSIP/17035550118@carrier,60} or
 * {@code SIP/101&SIP/carrier/17035550118}. Each <em>branch</em> between the ampersands was dialed at once. Not thread-safe.
 */
final class DialString {
    /** An outside number may have answered, but the record does not show which. */
    static final long UNCLEAR = -1;

    private static final long TEN_DIGITS = 10_000_000_000L;

    /** Whether the last string had several branches. */
    boolean hasBranches;

    private final byte[] bytes;
    private final ChannelName answered;
    private final LongUnaryOperator complete;

    /**
     * @param answered holds the called channel of the same record
     * @param complete drops a number's dial prefix, and gives it an area code
     */
    DialString(byte[] bytes, ChannelName answered, LongUnaryOperator complete) {
        this.bytes = bytes;
        this.answered = answered;
        this.complete = complete;
    }

    /** The whole number that the called channel was dialed with, or {@link #UNCLEAR}, or {@code PhoneNumber.NONE}. */
    long outsideNumber(int from, int to, long called) {
        int end = from;
        hasBranches = false;
        for (; end < to && bytes[end] != ',' && bytes[end] != '|'; end++) {
            hasBranches |= bytes[end] == '&';
        }
        if (!hasBranches) {
            return numberOf(from, end, called);
        }
        long found = PhoneNumber.NONE;
        boolean isFirst = true;
        for (int start = from; start < end; start = indexOf('&', start, end) + 1) {
            int branchEnd = indexOf('&', start, end);
            if (mayBeAnswered(start, branchEnd)) {
                long number = numberOf(start, branchEnd, called);
                found = isFirst || found == number ? number : UNCLEAR;
                isFirst = false;
            }
        }
        return found;
    }

    private long numberOf(int from, int to, long called) {
        int end = indexOf('@', from, to);
        int start = end;
        while (start > from && bytes[start - 1] != '/') {
            start--;
        }
        if (start == from) {
            return PhoneNumber.NONE;
        }
        long number = complete.applyAsLong(NumberParser.parse(bytes, start, end));
        if (PhoneNumber.isWhole(number) || isDevice(start, end)) {
            return PhoneNumber.isWhole(number) ? number : PhoneNumber.NONE;
        }
        // A carrier's own prefix, or a pause, comes before the number.
        long lastDigits = 0;
        int digits = 0;
        for (int at = start; at < end; at++) {
            digits = Bytes.isDigit(bytes[at]) ? digits + 1 : 0;
            lastDigits = digits == 0 ? 0 : (lastDigits * 10 + bytes[at] - '0') % TEN_DIGITS;
        }
        return digits < 10 ? PhoneNumber.NONE : lastDigits == called ? called : UNCLEAR;
    }

    /** The branch must have the channel's technology, and name its device unless that is a port of some group. */
    private boolean mayBeAnswered(int from, int to) {
        int technologyBytes = answered.deviceFrom - answered.from;
        if (to - from < technologyBytes
                || !Arrays.equals(bytes, from, from + technologyBytes, bytes, answered.from, answered.deviceFrom)) {
            return false;
        }
        for (int start = from + technologyBytes, at = start; at <= to; at++) {
            if (at == to || bytes[at] == '/' || bytes[at] == '@') {
                if (isDevice(start, at)) {
                    return true;
                }
                start = at + 1;
            }
        }
        return !answered.isUnique || answered.isHalf();
    }

    private boolean isDevice(int from, int to) {
        return Arrays.equals(bytes, from, to, bytes, answered.deviceFrom, answered.deviceTo);
    }

    private int indexOf(char character, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != character) {
            at++;
        }
        return at;
    }
}
