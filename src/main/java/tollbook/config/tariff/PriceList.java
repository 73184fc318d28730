package tollbook.config.tariff;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tariff's prices other than those of calls, plans and features.
 *
 * @param services what an account may order by the month, in any quantity
 * @param fees monthly fees, paid by every line whose class has a price; the quantity is the account's number of lines
 *     of that class
 * @param emergencyFeeRef the section under which the counties' 911 fees are billed, or "" if they are not billed
 */
public record PriceList(
        Map<String, MonthlyItem> services,
        Map<String, OneTimeItem> oneTime,
        Map<String, MonthlyItem> fees,
        String emergencyFeeRef) {
    /** The name by which a feature or an account is exempted from the 911 fee. */
    public static final String EMERGENCY_FEE = "911";

    /**
     * The price of something that is charged once, such as an installation.
     *
     * @param additional the price of each after the first, or null if all cost the same
     * @param minQuantity the least quantity that is billed, or 0
     * @param unit what the quantity counts, such as "each"
     */
    public record OneTimeItem(
            String name, PriceTable price, @Nullable PriceTable additional, int minQuantity, String unit, String ref) {}
}
