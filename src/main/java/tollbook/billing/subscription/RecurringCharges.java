package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.tariff.BillingRules;

/**
 * Bills monthly prices: the month ahead in full, and the month past for what it turned out to cost, less what was
 * billed for it in advance.
 */
public final class RecurringCharges {
    private final AccountServices services;
    private final BillingMonth month;
    private final List<InvoiceLine> out;

    /** So many days out of so many. All of a month is 1, whatever its length. */
    private record MonthFraction(int days, int outOf) {
        static MonthFraction of(BillingMonth month, int fromDay, int toDay, BillingRules rules) {
            int days = month.overlapDays(fromDay, toDay);
            boolean byThirty = rules.proration() == BillingRules.Proration.THIRTY_DAYS && days < month.lengthDays();
            return new MonthFraction(days, byThirty ? 30 : month.lengthDays());
        }

        long centsOf(long units) {
            return Money.multiplyByFraction(units, days, outOf * Money.UNITS_PER_CENT);
        }
    }

    public RecurringCharges(AccountServices services, BillingMonth month, List<InvoiceLine> out) {
        this.services = services;
        this.month = month;
        this.out = out;
    }

    public void add(ServiceSpan span) {
        int billDate = month.lastDay() + 1;
        SubscriptionTerms ahead = span.terms().on(billDate);
        if (span.isInService(billDate) && !ahead.plan().billedInArrears()) {
            for (MonthlyPrice price : ahead.monthlyPrices()) {
                long units = unitsOn(price, ahead, billDate);
                if (units > 0) {
                    out.add(price.toLine(
                            span.item(),
                            price.advanceKind(),
                            InvoiceLine.QUANTITY_ONE,
                            units,
                            Money.roundToCents(units)));
                }
            }
        }
        int firstDay = Math.max(span.firstDay(), span.terms().firstDay());
        if (month.overlapDays(firstDay, span.lastDay()) > 0) {
            settlePastMonth(span, firstDay);
        }
    }

    private void settlePastMonth(ServiceSpan span, int firstDay) {
        int pricedOn = Math.max(firstDay, month.firstDay());
        SubscriptionTerms terms = span.terms().on(pricedOn);
        boolean billedInAdvance = !terms.plan().billedInArrears() && firstDay <= month.firstDay();
        if (billedInAdvance && span.lastDay() > month.lastDay()) {
            return;
        }
        MonthFraction served = MonthFraction.of(month, firstDay, span.lastDay(), terms.rules());
        List<MonthFraction> servedEarlier = earlierPartsOfShortService(span, terms.rules());
        for (MonthlyPrice price : terms.monthlyPrices()) {
            long units = unitsOn(price, terms, pricedOn);
            long whole = Money.roundToCents(units);
            long cost = servedEarlier == null
                    ? served.centsOf(units)
                    : Math.max(
                            0,
                            whole
                                    - servedEarlier.stream()
                                            .mapToLong(part -> part.centsOf(units))
                                            .sum());
            long owed = cost - (billedInAdvance ? whole : 0);
            if (owed != 0) {
                long months = servedEarlier == null
                        ? Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, served.days, served.outOf)
                        : Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, cost, whole);
                out.add(price.toLine(
                        span.item(),
                        price.proratedKind(),
                        months - (billedInAdvance ? InvoiceLine.QUANTITY_ONE : 0),
                        units,
                        owed));
            }
        }
    }

    private long unitsOn(MonthlyPrice price, SubscriptionTerms terms, int day) {
        return price.unitsForLines()
                .applyAsLong(
                        price.role() == MonthlyPrice.Role.FEE
                                ? services.countLinesOfClass(terms.plan().lineClass(), day)
                                : 1);
    }

    /**
     * If this row ends a service within its first month, the parts of a month that the service has paid for otherwise;
     * else null. A change of plan does not start a new service.
     */
    private @Nullable List<MonthFraction> earlierPartsOfShortService(ServiceSpan last, BillingRules rules) {
        if (!rules.minimumOneMonth() || last.lastDay() > month.lastDay() || services.isContinued(last)) {
            return null;
        }
        List<ServiceSpan> history = services.unbrokenHistory(last);
        if (last.lastDay() >= Days.plusMonths(history.get(history.size() - 1).firstDay(), 1)) {
            return null;
        }
        List<MonthFraction> parts = new ArrayList<>();
        history.forEach(row -> parts.add(MonthFraction.of(month.previous(), row.firstDay(), row.lastDay(), rules)));
        history.stream()
                .skip(1)
                .forEach(row -> parts.add(MonthFraction.of(month, row.firstDay(), row.lastDay(), rules)));
        return parts;
    }
}
