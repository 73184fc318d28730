package tollbook.config.tariff;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Something with a name and a monthly price, and the section that files it.
 *
 * @param priceCoversAll whether the price is for all that are taken together, and not for each
 * @param terminationPercent what it owes of the rest of a term, if not what the tariff says of everything
 * @param commitment a least length of service that goes with it whatever the term
 */
public record MonthlyItem(
        String name,
        PriceTable price,
        String ref,
        boolean priceCoversAll,
        @Nullable BigDecimal terminationPercent,
        @Nullable Commitment commitment) {

    /**
     * What is owed for leaving within so many months.
     *
     * @param feeUnits a fee of which the share for the time left is owed, or null for the monthly price of that time
     */
    public record Commitment(int months, @Nullable Long feeUnits) {}

    static MonthlyItem free(String name, String ref) {
        return new MonthlyItem(name, PriceTable.FREE, ref, false, null, null);
    }
}
