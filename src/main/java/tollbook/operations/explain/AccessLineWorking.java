package tollbook.operations.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tollbook.billing.access.AccessBiller;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.Labels;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.customer.Trunk;
import tollbook.config.tariff.AccessRules;
import tollbook.rating.result.AccessMeter;
import tollbook.store.PeriodBill;

/** The working of an access line, from the splits that were stored with its bill. */
final class AccessLineWorking {
    private AccessLineWorking() {}

    static void add(
            InvoiceLine line, String account, PeriodBill bill, Configuration configuration, Explanation explanation) {
        boolean inMinutes = !line.unit().equals("query");
        for (AppliedSplit applied : SplitsFile.read(bill.lines().file())) {
            AppliedSplit.Traffic traffic = applied.traffic();
            if (applied.account().equals(account)
                    && traffic.trunk().equals(line.item())
                    && AccessBiller.isBilledOn(line, traffic)
                    && inMinutes == (traffic.measure() == AccessMeter.Measure.MILLIS)) {
                BigDecimal part = applied.split().partIn(line.jurisdiction());
                explanation.add(
                        "traffic",
                        format(BigDecimal.valueOf(applied.quantity()), inMinutes) + " "
                                + (inMinutes ? "minutes" : Labels.of(traffic.measure()))
                                + (traffic.factor().isEmpty() ? "" : " under " + traffic.factor()) + ", at PIU "
                                + describe(applied.piu())
                                + (applied.plu().isApplied() ? ", PLU " + describe(applied.plu()) : "") + " and PVU "
                                + describe(applied.pvu()) + ": "
                                + format(part, inMinutes) + " "
                                + line.jurisdiction().label());
            }
        }
        Trunk trunk = configuration.access().trunkNamed(line.item());
        if (trunk != null && line.unit().equals(Labels.of(AccessRules.RateUnit.MINUTE_MILE))) {
            explanation.add(
                    "miles",
                    "each minute counts " + trunk.miles().toPlainString() + " miles, at a billing percent of "
                            + trunk.billingPercent().toPlainString());
        }
    }

    private static String describe(AppliedSplit.Percent percent) {
        return percent.value().stripTrailingZeros().toPlainString() + "% (" + Labels.of(percent.basis()) + ")";
    }

    private static String format(BigDecimal quantity, boolean inMillis) {
        return (inMillis
                        ? quantity.divide(
                                BigDecimal.valueOf(Days.MILLIS_PER_MINUTE),
                                InvoiceLine.QUANTITY_DECIMALS,
                                RoundingMode.HALF_UP)
                        : quantity)
                .stripTrailingZeros()
                .toPlainString();
    }
}
