package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;

/**
 * The name and monthly price of a plan, toll plan, feature, service or fee.
 *
 * @param interstatePrice null, unless the facility PIU shares a service between this and {@code price}, which is then intrastate
 * @param priceCoversAll whether the price is for the whole quantity ordered, instead of for each one
 * @param perMile whether the quantity is a route's miles, which are rounded up and take the route's billing percent
 * @param inDirectory whether it is a listing that is printed in the directory
 * @param offeredTerms the lengths of term that it may be taken for, or null to go by its price and the tariff
 * @param terminationPercent the share of the rest of a term that is owed on early termination, or null to use the
 *     tariff's general percentage
 * @param commitment a minimum length of service that applies whatever the term, or null
 */
public record MonthlyItem(
        String name,
        PriceTable price,
        @Nullable PriceTable interstatePrice,
        String ref,
        boolean priceCoversAll,
        boolean perMile,
        boolean inDirectory,
        @Nullable List<IntRange> offeredTerms,
        @Nullable BigDecimal terminationPercent,
        @Nullable Commitment commitment) {

    /**
     * A minimum length of service, and the charge for leaving earlier.
     *
     * @param feeUnits a fee that is prorated by the time remaining, or null to charge the monthly price for that time
     * @param ref "" if it is the item's own section
     */
    public record Commitment(int months, @Nullable Long feeUnits, String ref) {}

    public MonthlyItem named(String other) {
        return new MonthlyItem(
                other,
                price,
                interstatePrice,
                ref,
                priceCoversAll,
                perMile,
                inDirectory,
                offeredTerms,
                terminationPercent,
                commitment);
    }

    /** One jurisdiction's part of a service: its price there, and that percentage of any fee for leaving. */
    public MonthlyItem partIn(Jurisdiction jurisdiction, BigDecimal percent) {
        Long feeUnits = commitment == null ? null : commitment.feeUnits;
        return new MonthlyItem(
                name,
                jurisdiction == Jurisdiction.INTERSTATE ? Objects.requireNonNull(interstatePrice) : price,
                null,
                ref,
                priceCoversAll,
                perMile,
                inDirectory,
                offeredTerms,
                terminationPercent,
                commitment == null || feeUnits == null
                        ? commitment
                        : new Commitment(commitment.months, Money.percentOf(feeUnits, percent), commitment.ref));
    }

    static MonthlyItem free(String name, String ref) {
        return new MonthlyItem(name, PriceTable.FREE, null, ref, false, false, false, null, null, null);
    }
}
