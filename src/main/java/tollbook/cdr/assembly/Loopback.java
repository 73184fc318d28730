package tollbook.cdr.assembly;

import tollbook.cdr.call.PartColumns;
import tollbook.common.phone.PhoneNumber;

/**
 * Recognizes a call that a switch passed back into its own dial plan, as FreeSWITCH's {@code loopback} channel does.
 * Each pass writes its own legs, and no id ties them. Only their numbers and times show that they are one call.
 */
public final class Loopback {
    /** The two inner legs may drop out once the call is up, which takes a second or two. */
    private static final long MAX_INNER_LEG_MILLIS = 3000;

    /** Three passes write this many. More legs in a row that look alike come from a dialer or a load test. */
    static final int MAX_LEGS = 12;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Loopback() {}

    /** A hash of the two numbers, by which legs that look alike are found. 0 unless an answered leg with a caller. */
    public static long keyOf(PartColumns parts, int row) {
        if (!PartColumns.role(parts.kind[row]).isLeg()
                || parts.durationMillis[row] <= 0
                || parts.calling[row] == PhoneNumber.NONE
                || PhoneNumber.isText(parts.calling[row])) {
            return 0;
        }
        return mix(mix(parts.calling[row]) + parts.called[row]) | 1;
    }

    private static long mix(long value) {
        long product = value * GOLDEN_RATIO;
        return (product ^ product >>> Integer.SIZE) * GOLDEN_RATIO;
    }

    /** Whether two legs have the same numbers, and were set up, answered and released together. */
    static boolean lookAlike(Part a, Part b) {
        return a.loopbackKey != 0
                && a.loopbackKey == b.loopbackKey
                && a.inKey != b.inKey
                && a.calling == b.calling
                && a.called == b.called
                && coincide(a.startMillis, b.startMillis)
                && coincide(a.answerMillis, b.answerMillis)
                && (coincide(a.endMillis(), b.endMillis()) || droppedOut(a) || droppedOut(b));
    }

    /** Whether a leg left a dialed leg at once to another caller, which names it too. */
    static boolean handedOver(Part inner, Part caller) {
        return inner.outKey == caller.outKey
                && droppedOut(inner)
                && !droppedOut(caller)
                && coincide(inner.answerMillis, caller.answerMillis);
    }

    static boolean droppedOut(Part leg) {
        return leg.durationMillis <= MAX_INNER_LEG_MILLIS;
    }

    static boolean coincide(long aMillis, long bMillis) {
        return Math.abs(aMillis - bMillis) <= Leg.ROUNDING_MILLIS;
    }
}
