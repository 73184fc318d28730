package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import tollbook.billing.access.AppliedFactor;
import tollbook.common.money.Money;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Trunk;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.MonthlyItem;

/**
 * Works out the monthly prices of a row of services.csv.
 *
 * @param billingPercent our share of the route, for a service that is priced by the mile
 * @param pricedTermMonths the order's term, or 0 once that has run out
 */
record ServicePrices(AccountItems.OrderedItem order, BigDecimal billingPercent, int pricedTermMonths) {
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    List<MonthlyPrice> whole(MonthlyItem service) {
        return List.of(priceOf(service, Jurisdiction.NONE, ALL));
    }

    /** At a PIU of 60, a port is 60% of its interstate price and 40% of its intrastate price. */
    List<MonthlyPrice> shared(MonthlyItem service, AppliedFactor piu) {
        String basis = piu.basis() == AppliedFactor.Basis.DEFAULT ? " by default facility PIU" : " by facility PIU";
        return List.of(
                partOf(service, Jurisdiction.INTERSTATE, piu.percent(), basis),
                partOf(service, Jurisdiction.INTRASTATE, ALL.subtract(piu.percent()), basis));
    }

    private MonthlyPrice partOf(MonthlyItem service, Jurisdiction jurisdiction, BigDecimal percent, String basis) {
        String name = service.name() + ", " + format(percent) + " " + jurisdiction.label() + basis;
        return priceOf(service.partIn(jurisdiction, percent).named(name), jurisdiction, percent);
    }

    private MonthlyPrice priceOf(MonthlyItem service, Jurisdiction jurisdiction, BigDecimal percent) {
        int count = service.priceCoversAll() ? 1 : order.quantity();
        long eachUnits = Objects.requireNonNullElseGet(
                order.agreedUnits(),
                () -> SubscriptionTerms.unitsOf(service, pricedTermMonths, order.termMonths(), order.quantity(), ""));
        long wholeUnits = Math.multiplyExact(Money.percentOf(eachUnits, percent), count);
        boolean isJoint = service.perMile() && billingPercent.compareTo(Trunk.WHOLE_ROUTE_PERCENT) != 0;
        long units = isJoint ? Money.percentOf(wholeUnits, billingPercent) : wholeUnits;
        return MonthlyPrice.of(
                new MonthlyPrice.Key(order.tariff(), MonthlyPrice.Role.SERVICE, order.id(), jurisdiction),
                isJoint ? service.named(service.name() + ", " + format(billingPercent) + " of a joint route") : service,
                lines -> units,
                count,
                false);
    }

    private static String format(BigDecimal percent) {
        return percent.stripTrailingZeros().toPlainString() + "%";
    }
}
