package tollbook.cdr.parse;

import tollbook.cdr.format.DialPlan;
import tollbook.common.phone.PhoneNumber;

/** Applies a source's dial plan again to numbers that were stored before the plan knew them. */
public final class StoredNumbers {
    private final DialPlan dialPlan;

    public StoredNumbers(DialPlan dialPlan) {
        this.dialPlan = dialPlan;
    }

    /** The line of a listed extension. Any other number is returned as it is. */
    public long lineOf(long party) {
        return dialPlan.extensions().getOrDefault(party, party);
    }

    /** A called number without its dial prefix, if it is not whole as it stands and is whole without. */
    public long called(long number) {
        String digits = PhoneNumber.format(number);
        if (PhoneNumber.isTenDigit(number) || !digits.startsWith(dialPlan.dialPrefix())) {
            return number;
        }
        long rest = PhoneNumber.parse(digits.substring(dialPlan.dialPrefix().length()));
        return PhoneNumber.isTenDigit(rest) || PhoneNumber.isInternational(rest) ? rest : number;
    }
}
