package tollbook.operations.explain;

import tollbook.cdr.call.CallBlock;
import tollbook.common.money.Money;
import tollbook.config.tariff.Rate;
import tollbook.rating.CallRater;
import tollbook.rating.CostRater;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.RatedBlock;

/** Explains what a call cost us. */
final class CostExplainer {
    private CostExplainer() {}

    /** Explains the one row of a block, which {@code rater} has just rated and which names a supplier. */
    static void explain(CallRater rater, CallBlock calls, RatedBlock rated, long chargeUnits, Explanation explanation) {
        String supplier = calls.supplier.nameAt(0);
        long cost = CallCost.at(calls, rated, 0);
        if (!CallCost.isKnown(cost)) {
            explanation
                    .add("supplier", supplier)
                    .add("cost", "none: " + CallCost.gap(cost).cause());
            return;
        }
        CostRater.Working working = rater.costWorkingOf(0);
        Rate.Timed rate = working.rate();
        long feeUnits = rate.limits().connectFeeUnits();
        explanation
                .add(
                        "supplier",
                        supplier + ", prefix " + working.row().prefix() + " of "
                                + working.deck().fileName())
                .add(
                        "cost",
                        Money.formatUnits(CallCost.units(cost)) + " for " + working.billedSeconds() + " s at "
                                + Money.formatUnits(rate.pricesByPeriod().get(0).laterUnitsPerMinute())
                                + " a minute, in increments of "
                                + rate.increments().firstSeconds() + "/"
                                + rate.increments().laterSeconds()
                                + (feeUnits == 0 ? "" : ", with " + Money.formatUnits(feeUnits) + " to connect"))
                .add(
                        "margin",
                        Money.formatUnits(chargeUnits - CallCost.units(cost)) + ", before allowances and discounts");
    }

    /** Adds a note if the stored cost is not today's. Both are packed by {@link CallCost}. */
    static void noteChange(long stored, long today, Explanation explanation) {
        if (CallCost.isKnown(stored) != CallCost.isKnown(today) || CallCost.units(stored) != CallCost.units(today)) {
            explanation.add(
                    "NOTE",
                    "The call is stored with "
                            + (CallCost.isKnown(stored)
                                    ? "a cost of " + Money.formatUnits(CallCost.units(stored))
                                    : "no cost")
                            + ", until the next bill or rerate.");
        }
    }
}
