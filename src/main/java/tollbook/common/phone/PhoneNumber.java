package tollbook.common.phone;

import java.util.stream.IntStream;
import tollbook.common.Bytes;

/**
 * A normalized telephone number in one long, so that equal numbers are equal values. The encoding is stored.
 *
 * <pre>
 * 0                   no number
 * 1 to 2e9 - 1        text that is no number, such as "anonymous": a hash of it
 * 2e9 to 1e10 - 1     ten North American digits: their value
 * 1e10 and up         other digits: 1e10 + 2 × (the digits behind a leading 1) + (1 if international)
 * </pre>
 */
public final class PhoneNumber {
    public static final long NONE = 0;

    public static final long SAMPLE_TEN_DIGIT = 2_000_000_000L;
    static final long FIRST_TEN_DIGIT = 2_000_000_000L;
    static final long OTHER_DIGITS = 10_000_000_000L;
    private static final long THREE_DIGITS = OTHER_DIGITS + 2 * 1_000;
    private static final long SEVEN_DIGITS = OTHER_DIGITS + 2 * 10_000_000;
    private static final long DIRECTORY_ASSISTANCE = THREE_DIGITS + 2 * 411;

    private static final boolean[] TOLL_FREE = new boolean[1000];

    static {
        IntStream.of(800, 822, 833, 844, 855, 866, 877, 888).forEach(code -> TOLL_FREE[code] = true);
    }

    private PhoneNumber() {}

    /** Normalizes a number that a person typed. */
    public static long parse(String text) {
        byte[] bytes = Bytes.utf8(text);
        return NumberParser.parseAnyForm(bytes, 0, bytes.length);
    }

    public static boolean isTenDigit(long number) {
        return number >= FIRST_TEN_DIGIT && number < OTHER_DIGITS;
    }

    public static boolean isText(long number) {
        return number > NONE && number < FIRST_TEN_DIGIT;
    }

    /** Whether it was dialed with 011, or with + and a country code other than 1. */
    public static boolean isInternational(long number) {
        return number >= OTHER_DIGITS && (number & 1) == 1;
    }

    /** The area code, or 0 unless the number has ten digits. */
    public static int areaCode(long number) {
        return isTenDigit(number) ? (int) (number / 10_000_000) : 0;
    }

    /** The three digits after the area code, or -1 unless the number has ten digits. */
    public static int exchangeCode(long number) {
        return isTenDigit(number) ? (int) (number / 10_000 % 1000) : -1;
    }

    public static boolean isTollFree(long number) {
        return TOLL_FREE[areaCode(number)];
    }

    public static boolean is411(long number) {
        return number == DIRECTORY_ASSISTANCE;
    }

    /** The service codes 211 to 911. */
    public static boolean isN11(long number) {
        long twice = number - THREE_DIGITS;
        return twice >= 2 * 211 && twice <= 2 * 911 && twice % 200 == 2 * 11;
    }

    /** N11, or 0 or 00 for an operator. */
    public static boolean isServiceCode(long number) {
        return isN11(number) || number == OTHER_DIGITS + 2 * 10 || number == OTHER_DIGITS + 2 * 100;
    }

    /** Under seven digits, or a name: what a switch writes for an extension. */
    public static boolean isShortOrText(long number) {
        return isText(number) || (number >= OTHER_DIGITS && number < SEVEN_DIGITS && !isInternational(number));
    }

    /** An area code followed by 555-1212. */
    public static boolean isAreaCodeDirectoryAssistance(long number) {
        return number % 10_000_000 == 5_551_212 && isTenDigit(number);
    }

    /** Gives seven called digits the caller's area code, and leaves any other number as it is. */
    public static long withAreaCodeOf(long calling, long called) {
        long twice = called - SEVEN_DIGITS;
        boolean sevenDigits = twice >= 0 && twice < 2 * 10_000_000 && (twice & 1) == 0;
        return sevenDigits && isTenDigit(calling) ? areaCode(calling) * 10_000_000L + twice / 2 : called;
    }

    /** The digits, behind 011 if international; "" for no number or for text. */
    public static String format(long number) {
        if (number < OTHER_DIGITS) {
            return isTenDigit(number) ? Long.toString(number) : "";
        }
        String digits = Long.toString((number - OTHER_DIGITS) / 2).substring(1);
        return isInternational(number) ? "011" + digits : digits;
    }

    /** The digits with their country code, behind a leading 1 that keeps their length; 0 if there are none such. */
    public static long withCountryCode(long number) {
        if (isTenDigit(number)) {
            return 110_000_000_000L + number;
        }
        return isInternational(number) ? (number - OTHER_DIGITS) / 2 : 0;
    }
}
