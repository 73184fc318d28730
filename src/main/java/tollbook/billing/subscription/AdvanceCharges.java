package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.List;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.Days;

/** Bills the coming month in full, for what is in service on its first day. The next bill's {@link Settlement} trues it up. */
final class AdvanceCharges {
    private AdvanceCharges() {}

    static void add(ServiceTimeline timeline, LineCounts lines, InvoiceDraft draft) {
        int billDate = draft.month().lastDay() + 1;
        for (PriceInForce inForce : PriceInForce.on(billDate, billDate, timeline, lines)) {
            add(inForce, billDate, draft);
        }
    }

    /** The same for a row that {@link ServiceSpan#isSteadyThrough is steady}, whose prices are simply those of the bill date. */
    static void addSteady(ServiceSpan span, LineCounts lines, InvoiceDraft draft) {
        int billDate = draft.month().lastDay() + 1;
        SubscriptionTerms terms = span.terms().on(billDate);
        ServiceTimeline.Row row = new ServiceTimeline.Row(span, null, null);
        for (int i = 0; i < terms.monthlyPrices().size(); i++) {
            add(PriceInForce.of(row, terms.monthlyPrices().get(i), billDate, terms, lines, billDate), billDate, draft);
        }
    }

    private static void add(PriceInForce inForce, int billDate, InvoiceDraft draft) {
        MonthlyPrice price = inForce.price();
        if (inForce.isBilledInAdvance() && inForce.units() > 0) {
            draft.add(
                    price.toLine(
                            inForce.row().span().item(),
                            price.advanceKind(),
                            InvoiceLine.QUANTITY_ONE * price.count(),
                            inForce.units(),
                            price.count(),
                            Money.roundToCents(inForce.units())),
                    () -> List.of(
                            inForce.describe(billDate),
                            new Workings.Step(
                                    "in advance",
                                    "it is in service on " + LocalDate.ofEpochDay(billDate) + ", so it pays for "
                                            + Days.describe(
                                                    billDate,
                                                    draft.month()
                                                            .ofDay(billDate)
                                                            .lastDay()))));
        }
    }
}
