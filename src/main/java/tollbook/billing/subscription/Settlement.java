package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.List;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.tariff.BillingRules;

/**
 * Settles the past month: what each price turned out to cost, less what was billed for it in advance. For example, a $30
 * line that starts on 21 November owes $10 on November's bill. If it ends on 10 March, March's bill gives back $20.
 *
 * <p>Only what starts or stops is prorated. So each {@link PriceLayer} is settled apart.
 */
final class Settlement {
    private final ServiceTimeline timeline;
    private final InvoiceDraft draft;

    private Settlement(ServiceTimeline timeline, InvoiceDraft draft) {
        this.timeline = timeline;
        this.draft = draft;
    }

    static void add(ServiceTimeline timeline, LineCounts lines, InvoiceDraft draft) {
        BillingMonth month = draft.month();
        if (month.overlapDays(timeline.firstDay(), timeline.lastDay()) == 0) {
            return;
        }
        if (timeline.changesIn(month).isEmpty()
                && timeline.lastDay() > month.lastDay()
                && !isInArrears(timeline, month.firstDay())) {
            return;
        }
        PriceLayer.of(timeline, month, month.lastDay(), lines).values().stream()
                .flatMap(List::stream)
                .forEach(new Settlement(timeline, draft)::settle);
    }

    private static boolean isInArrears(ServiceTimeline timeline, int day) {
        for (ServiceTimeline.Row row : timeline.rows()) {
            if (row.span().isInService(day) && row.span().terms().on(day).plan().billedInArrears()) {
                return true;
            }
        }
        return false;
    }

    private void settle(PriceLayer layer) {
        PriceLayer.Stretch shown = layer.cheapestStretch();
        long units = layer.units();
        boolean paidInAdvance = layer.wasBilledInAdvance(draft.month());
        BillingRules rules = shown.inForce().terms().rules();
        MonthFraction served = MonthFraction.of(draft.month(), layer.days(), rules);
        MonthFraction.Share paid = (paidInAdvance ? MonthFraction.WHOLE : MonthFraction.NONE).of(units);
        MonthFraction.Share topUp = layer.lastDay() == timeline.lastDay()
                ? MinimumMonth.topUp(timeline, draft.month(), rules, units)
                : MonthFraction.Share.NONE;
        MonthFraction.Share cost = served.of(units).plus(topUp);
        // A price that began after its service has no earlier bill to match to the cent, so its part is rounded once.
        boolean beganLater = layer.days() < draft.month().overlapDays(timeline.firstDay(), timeline.lastDay());
        MonthFraction.Share owed = (beganLater ? cost.roundedOnce(units) : cost).minus(paid);
        if (owed.cents() == 0) {
            return;
        }
        MonthlyPrice price = shown.inForce().price();
        long eachUnits = shown.inForce().units() / price.count();
        int count = price.role() == MonthlyPrice.Role.SERVICE && eachUnits > 0 && units % eachUnits == 0
                ? (int) (units / eachUnits)
                : 1;
        InvoiceLine line = price.toLine(
                timeline.item(), price.proratedKind(), owed.monthMillionths(count), units, count, owed.cents());
        draft.add(shown.inForce().row().span().divide(line, draft.month().firstDay()), () -> {
            List<Workings.Step> steps = new ArrayList<>(List.of(shown.inForce().describe(shown.firstDay())));
            if (units != shown.units()) {
                steps.add(new Workings.Step(
                        "change",
                        "$" + Money.formatUnits(units)
                                + " of that started or stopped in the month, and only that is prorated"));
            }
            steps.add(new Workings.Step(
                    "served",
                    layer.describeDays() + ": " + served + " costs $"
                            + Money.formatCents(served.of(units).cents())));
            if (topUp.cents() != 0) {
                steps.add(new Workings.Step(
                        "minimum",
                        "the service ran from " + Days.describe(timeline.firstDay(), timeline.lastDay())
                                + ", and pays one month: $" + Money.formatCents(topUp.cents()) + " more"));
            }
            steps.add(new Workings.Step(
                    "paid",
                    paidInAdvance ? "$" + Money.formatCents(paid.cents()) + " in advance" : "nothing in advance"));
            return steps;
        });
    }
}
