package tollbook.config.tariff;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a tariff prices apart from calls, plans and features.
 *
 * @param services what an account may take by the month, in any quantity
 * @param fees what every line pays whose class they price; their quantity is the account's lines of that class
 * @param emergencyFeeRef the section under which the counties' 911 fees are billed, or "" if they are not
 */
public record PriceList(
        Map<String, MonthlyItem> services,
        Map<String, OneTimeItem> oneTime,
        Map<String, MonthlyItem> fees,
        String emergencyFeeRef) {
    /** The name by which a feature or an account is exempted from the 911 fee. */
    public static final String EMERGENCY_FEE = "911";

    /**
     * A charge that is made once.
     *
     * @param additional the price of each after the first, if it differs
     * @param minQuantity how many are billed at the least
     */
    public record OneTimeItem(
            String name, PriceTable price, @Nullable PriceTable additional, int minQuantity, String unit, String ref) {}
}
