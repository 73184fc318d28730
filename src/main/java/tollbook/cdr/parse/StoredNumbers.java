package tollbook.cdr.parse;

import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.format.DialPlan;
import tollbook.common.Bytes;
import tollbook.common.phone.PhoneNumber;

/** Applies a source's dial plan again to numbers that were stored before the plan knew them. Threads may share one. */
public final class StoredNumbers {
    private final DialPlan dialPlan;
    private final NumberNormalizer normalizer;

    public StoredNumbers(DialPlan dialPlan) {
        this.dialPlan = dialPlan;
        normalizer = new NumberNormalizer(dialPlan, dialPlan.extensions()::containsKey);
    }

    /** The line of a listed extension. Any other number is returned as it is. */
    public long lineOf(long party) {
        return dialPlan.extensions().getOrDefault(party, party);
    }

    /**
     * A called number after the plan's rewrite rules and dial prefixes. The result may have seven digits, and need the
     * caller's area code. Names, listed extensions, and ten-digit, international and service numbers are unchanged.
     */
    public long called(long number) {
        boolean isSettled = number == PhoneNumber.NONE
                || PhoneNumber.isText(number)
                || PhoneNumber.isTenDigit(number)
                || PhoneNumber.isInternational(number)
                || PhoneNumber.isServiceCode(number)
                || dialPlan.extensions().containsKey(number);
        return isSettled ? number : normalize(number);
    }

    private synchronized long normalize(long number) {
        byte[] digits = Bytes.utf8(PhoneNumber.format(number));
        long called = normalizer
                .load(digits, 0, digits.length, number)
                .asCalled(PhoneNumber.NONE, PhoneNumber.NONE, /* withService= */ false);
        // A carrier code cannot be handed back, and without it another carrier's toll would be billed as ours.
        return normalizer.carrierCode() == CallAttributes.ABSENT ? called : number;
    }
}
