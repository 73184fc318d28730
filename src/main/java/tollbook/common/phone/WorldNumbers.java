package tollbook.common.phone;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;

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
}
