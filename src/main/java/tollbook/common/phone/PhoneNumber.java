package tollbook.common.phone;

import java.util.stream.IntStream;
import tollbook.common.Bytes;

/**
 * Operations on a normalized telephone number that is packed into one long, so that equal numbers are equal values. The
 * encoding is stored in the data folder and must not change.
 *
 * <pre>
 * 0                   no number
 * 1 to 2e9 - 1        a hash of text that is not a number, such as "anonymous"
 * 2e9 to 1e10 - 1     a ten-digit North American number: its own value
 * 1e10 and up         other digits: 1e10 + 2 × (the digits with a 1 in front) + (1 if international)
 * </pre>
 *
 * <p>The 1 in front preserves leading zeros. For example, 411 is 1e10 + 2 × 1411.
 */
public final class PhoneNumber {
    public static final long NONE = 0;

    /** A ten-digit number, for a test in which any such number will do. */
    public static final long SAMPLE_TEN_DIGIT = 2_000_000_000L;

    static final long FIRST_TEN_DIGIT = 2_000_000_000L;
    static final long OTHER_DIGITS = 10_000_000_000L;
    private static final long THREE_DIGITS = OTHER_DIGITS + 2 * 1_000;
    private static final long SEVEN_DIGITS = OTHER_DIGITS + 2 * 10_000_000;
    private static final long DIRECTORY_ASSISTANCE = THREE_DIGITS + 2 * 411;
    public static final long EMERGENCY = THREE_DIGITS + 2 * 911;
    private static final long CRISIS_LINE = THREE_DIGITS + 2 * 988;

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

    /** Whether the number was dialed with 011, or with + and a country code other than 1. */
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

    /** Whether the number is one of the service codes 211, 311 and so on to 911. */
    public static boolean isN11(long number) {
        long doubledDigits = number - THREE_DIGITS;
        return doubledDigits >= 2 * 211 && doubledDigits <= 2 * 911 && doubledDigits % 200 == 2 * 11;
    }

    /** Whether the number is 911, or 988 for the crisis line. */
    public static boolean isEmergency(long number) {
        return number == EMERGENCY || number == CRISIS_LINE;
    }

    /** Whether the number is an N11 code, 988, or 0 or 00 for an operator. */
    public static boolean isServiceCode(long number) {
        return isN11(number)
                || number == CRISIS_LINE
                || number == OTHER_DIGITS + 2 * 10
                || number == OTHER_DIGITS + 2 * 100;
    }

    /** Whether the number has under seven digits or is a name, which is how a switch writes an extension. */
    public static boolean isShortOrText(long number) {
        return isText(number) || (number >= OTHER_DIGITS && number < SEVEN_DIGITS && !isInternational(number));
    }

    /** Whether the number is an area code followed by 555-1212. */
    public static boolean isAreaCodeDirectoryAssistance(long number) {
        return number % 10_000_000 == 5_551_212 && isTenDigit(number);
    }

    /** Adds the caller's area code to a seven-digit called number. Any other called number is returned unchanged. */
    public static long withAreaCodeOf(long calling, long called) {
        long doubledDigits = called - SEVEN_DIGITS;
        boolean sevenDigits = doubledDigits >= 0 && doubledDigits < 2 * 10_000_000 && (doubledDigits & 1) == 0;
        return sevenDigits && isTenDigit(calling) ? areaCode(calling) * 10_000_000L + doubledDigits / 2 : called;
    }

    /** The number's digits, after 011 if it is international. Returns "" for no number and for text. */
    public static String format(long number) {
        if (number < OTHER_DIGITS) {
            return isTenDigit(number) ? Long.toString(number) : "";
        }
        String digits = Long.toString((number - OTHER_DIGITS) / 2).substring(1);
        return isInternational(number) ? "011" + digits : digits;
    }

    /**
     * The key for a rate deck: a 1 that preserves the length, the country code, and the national digits. So 3045380101
     * gives 1_1_3045380101, and 011 44 20 gives 1_4420. Returns 0 unless the number has ten digits or is international.
     */
    public static long withCountryCode(long number) {
        if (isTenDigit(number)) {
            return 110_000_000_000L + number;
        }
        return isInternational(number) ? (number - OTHER_DIGITS) / 2 : 0;
    }

    /** The last seven digits of a ten-digit number. Any other number is returned unchanged. */
    public static long withoutAreaCode(long number) {
        return isTenDigit(number) ? SEVEN_DIGITS + 2 * (number % 10_000_000) : number;
    }

    /** Whether the number can be called outside a switch as it stands. */
    public static boolean isWhole(long number) {
        return isTenDigit(number) || isInternational(number) || isServiceCode(number);
    }
}
