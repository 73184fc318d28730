package tollbook.common.phone;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.util.Locale;

/**
 * Tells whether digits are a number of some country, by Google's libphonenumber. Each argument starts with the country
 * code, and has no plus. No other class uses the library, so it is loaded only when such digits are met.
 */
public final class WorldNumbers {
    private WorldNumbers() {}

    /** Whether the country's numbers can have this length. */
    public static boolean isPossible(String digits) {
        PhoneNumberUtil library = PhoneNumberUtil.getInstance();
        try {
            return library.isPossibleNumberWithReason(library.parse("+" + digits, null))
                    == PhoneNumberUtil.ValidationResult.IS_POSSIBLE;
        } catch (NumberParseException e) {
            return false;
        }
    }

    /** Whether the number lies in a range that its country has opened. */
    public static boolean isValid(String digits) {
        PhoneNumberUtil library = PhoneNumberUtil.getInstance();
        try {
            return library.isValidNumber(library.parse("+" + digits, null));
        } catch (NumberParseException e) {
            return false;
        }
    }

    /**
     * Words the start of a number, such as "+447 United Kingdom". It shows at least the country code.
     *
     * @param digits the number from its country code on
     */
    public static String describePrefix(String digits, int prefixDigits) {
        PhoneNumberUtil library = PhoneNumberUtil.getInstance();
        for (int length = 1; length <= Math.min(3, digits.length()); length++) {
            String region = library.getRegionCodeForCountryCode(Integer.parseInt(digits.substring(0, length)));
            if (!region.equals("ZZ")) {
                // Satellite and other global services have the region 001.
                String country = region.length() == 2 ? " " + new Locale("", region).getDisplayCountry(Locale.US) : "";
                return "+" + digits.substring(0, Math.min(digits.length(), Math.max(length, prefixDigits))) + country;
            }
        }
        return "+" + digits;
    }
}
