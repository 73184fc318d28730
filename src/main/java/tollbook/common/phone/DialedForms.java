package tollbook.common.phone;

/** Recognizes special ways of dialing in a packed {@link PhoneNumber}. Nothing is allocated. */
public final class DialedForms {
    private static final long SEVEN_DIGITS = 10_000_000;
    private static final long TEN_DIGITS = 10_000_000_000L;
    private static final long FIRST_CARRIER_ACCESS = 950_0000;
    private static final int MIN_OPERATOR_INTERNATIONAL_DIGITS = 9;

    private DialedForms() {}

    /** Whether a number needs nothing more, apart from an area code if it has seven digits. */
    public static boolean isComplete(long number) {
        return PhoneNumber.isTenDigit(PhoneNumber.withAreaCodeOf(PhoneNumber.SAMPLE_TEN_DIGIT, number))
                || PhoneNumber.isServiceCode(number)
                || PhoneNumber.isInternational(number);
    }

    /** Whether the call is to 950-XXXX, another carrier's switch. The caller's area code may stand before it. */
    public static boolean isCarrierAccess(long calling, long called) {
        if (!PhoneNumber.isTenDigit(called)) {
            return markedDigits(called) / 10_000 == 1_950;
        }
        return Long.compareUnsigned(called % SEVEN_DIGITS - FIRST_CARRIER_ACCESS, 10_000) < 0
                && PhoneNumber.areaCode(called) == PhoneNumber.areaCode(calling)
                && !PhoneNumber.isTollFree(called);
    }

    /** Whether the number is 0 and ten digits, or 01 and an international number, as dialed for an operator's help. */
    public static boolean isOperatorDialed(long number) {
        int count = digitCount(number);
        return (count == 11 && isBetween(firstDigits(number, 2), 2, 9))
                || (count >= MIN_OPERATOR_INTERNATIONAL_DIGITS && isBetween(firstDigits(number, 3), 12, 19));
    }

    /** Whether the number looks like a digit for an outside line, and then ten digits, 0 or 1 and ten digits, or 011. */
    public static boolean mayHaveDialPrefix(long number) {
        int count = digitCount(number);
        if (count < 11 || firstDigits(number, 1) < 2) {
            return false;
        }
        boolean endsInTenDigits = PhoneNumber.isTenDigit(markedDigits(number) % TEN_DIGITS);
        return (endsInTenDigits && (count == 11 || (count == 12 && firstDigits(number, 2) % 10 <= 1)))
                || firstDigits(number, 4) % 1000 == 11;
    }

    /** Whether the number has four to six digits and ends in 911 or 988, as an emergency call after a prefix does. */
    public static boolean mayBeEmergency(long number) {
        long marked = markedDigits(number);
        return isBetween(marked, 10_000, 1_999_999) && (marked % 1000 == 911 || marked % 1000 == 988);
    }

    /** Whether the digits alone leave it open who pays, or where the call went. */
    public static boolean isDoubtful(long number) {
        return isOperatorDialed(number) || mayHaveDialPrefix(number) || mayBeEmergency(number);
    }

    /** Whether the number is 911 or 988 after a 9, with or without a 1 between. */
    public static boolean isEmergencyAfterNine(long number) {
        long marked = markedDigits(number);
        return (marked / 1000 == 19 || marked / 1000 == 191) && (marked % 1000 == 911 || marked % 1000 == 988);
    }

    /** The same digits as an international number, or {@link PhoneNumber#NONE} for no number and for text. */
    public static long asInternational(long number) {
        if (PhoneNumber.isTenDigit(number)) {
            return PhoneNumber.OTHER_DIGITS + 2 * (TEN_DIGITS + number) + 1;
        }
        return number < PhoneNumber.OTHER_DIGITS ? PhoneNumber.NONE : number | 1;
    }

    /** Turns +911 and the like into the service code: some switches put a plus before every number. */
    public static long withoutPlusBeforeServiceCode(long number) {
        return PhoneNumber.isInternational(number)
                        && (PhoneNumber.isN11(number - 1) || PhoneNumber.isEmergency(number - 1))
                ? number - 1
                : number;
    }

    /** The digits with a 1 in front, or 0 if the number has ten digits, is international, or is no number. */
    private static long markedDigits(long number) {
        return number < PhoneNumber.OTHER_DIGITS || PhoneNumber.isInternational(number)
                ? 0
                : (number - PhoneNumber.OTHER_DIGITS) / 2;
    }

    private static int digitCount(long number) {
        int count = 0;
        for (long rest = markedDigits(number); rest > 1; rest /= 10) {
            count++;
        }
        return count;
    }

    private static long firstDigits(long number, int count) {
        long mark = 1;
        for (int i = 0; i < count; i++) {
            mark *= 10;
        }
        long rest = markedDigits(number);
        while (rest >= 2 * mark) {
            rest /= 10;
        }
        return rest - mark;
    }

    private static boolean isBetween(long value, int min, int max) {
        return value >= min && value <= max;
    }
}
