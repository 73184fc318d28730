package tollbook.billing.subscription;

import tollbook.billing.invoice.Workings;
import java.time.LocalDate;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.common.money.Money;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.time.Days;
import java.util.List;

/** Bills the coming month in full, for what is in service on its first day. The next bill's {@link Settlement} trues it up. */
final class AdvanceCharges {
    private AdvanceCharges() {}

    static void add(ServiceTimeline timeline, LineCounts lines, InvoiceDraft draft) {
        int billDate = draft.month().lastDay() + 1;
        for (PriceInForce inForce : PriceInForce.on(billDate, billDate, timeline, lines)) {
            MonthlyPrice price = inForce.price();
            if (inForce.isBilledInAdvance() && inForce.units() > 0) {
                draft.add(price.toLine(timeline.item(), price.advanceKind(), InvoiceLine.QUANTITY_ONE, inForce.units(), price.count(), Money.roundToCents(inForce.units())),
                    () -> List.of(inForce.describe(billDate), new Workings.Step("in advance", "it is in service on " + LocalDate.ofEpochDay(billDate) + ", so it pays for " + Days.describe(billDate, draft.month().ofDay(billDate).lastDay()))));
            }
        }
    }
}
