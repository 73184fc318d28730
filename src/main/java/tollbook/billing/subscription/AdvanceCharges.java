package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.List;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.Workings;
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
        if (!draft.isExplained()) {
            long lineCount = lines.ofClass(terms.plan().lineClass(), billDate);
            addWithoutWorkings(span, terms, lineCount, draft);
            return;
        }
        ServiceTimeline.Row row = new ServiceTimeline.Row(span, null, null);
        for (int i = 0; i < terms.monthlyPrices().size(); i++) {
            add(PriceInForce.of(row, terms.monthlyPrices().get(i), billDate, terms, lines, billDate), billDate, draft);
        }
    }

    /** Most of a month's invoice lines come from this loop. */
    private static void addWithoutWorkings(
            ServiceSpan span, SubscriptionTerms terms, long lineCount, InvoiceDraft draft) {
        boolean isDivided = terms.rules().interstatePercent() != null;
        List<MonthlyPrice> prices = terms.plan().billedInArrears() ? List.of() : terms.monthlyPrices();
        for (int i = 0; i < prices.size(); i++) {
            MonthlyPrice price = prices.get(i);
            long units = price.unitsWith(lineCount);
            if (units > 0) {
                InvoiceLine line = price.toAdvanceLine(span.item(), units);
                draft.lines().add(isDivided ? span.divide(line, draft.month().lastDay() + 1) : line);
            }
        }
    }

    private static void add(PriceInForce inForce, int billDate, InvoiceDraft draft) {
        MonthlyPrice price = inForce.price();
        if (inForce.isBilledInAdvance() && inForce.units() > 0) {
            ServiceSpan span = inForce.row().span();
            draft.add(
                    span.divide(price.toAdvanceLine(span.item(), inForce.units()), billDate),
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
