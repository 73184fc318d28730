package tollbook.config.tariff;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The name and monthly price of a plan, toll plan, feature, service or fee.
 *
 * @param priceCoversAll whether the price is for the whole quantity ordered, instead of for each one
 * @param terminationPercent the share of the rest of a term that is owed on early termination, or null to use the
 *     tariff's general percentage
 * @param commitment a minimum length of service that applies whatever the term, or null
 */
public record MonthlyItem(
        String name,
        PriceTable price,
        String ref,
        boolean priceCoversAll,
        @Nullable BigDecimal terminationPercent,
        @Nullable Commitment commitment) {

    /**
     * A minimum length of service, and the charge for leaving earlier.
     *
     * @param feeUnits a fee that is prorated by the time remaining, or null to charge the monthly price for that time
     */
    public record Commitment(int months, @Nullable Long feeUnits) {}

    static MonthlyItem free(String name, String ref) {
        return new MonthlyItem(name, PriceTable.FREE, ref, false, null, null);
    }
}
