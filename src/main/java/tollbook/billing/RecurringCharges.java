package tollbook.billing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.invoice.InvoiceLine;
import tollbook.money.Money;
import tollbook.tariff.BillingRules;
import tollbook.time.BillingMonth;
import tollbook.time.Days;

/**
 * Bills monthly prices: the month ahead in full, and the month past for what it turned out to cost, less what was
 * billed for it in advance.
 */
final class RecurringCharges {
    private final Holdings holdings;
    private final BillingMonth month;
    private final List<InvoiceLine> out;

    /** So many days out of so many. All of a month is 1, whatever its length. */
    private record Fraction(int days, int outOf) {
        static Fraction of(BillingMonth month, int fromDay, int toDay, BillingRules rules) {
            int days = month.daysOf(fromDay, toDay);
            boolean byThirty = rules.proration() == BillingRules.Proration.THIRTY_DAYS && days < month.length();
            return new Fraction(days, byThirty ? 30 : month.length());
        }

        long centsOf(long units) {
            return Money.share(units, days, outOf * Money.UNITS_PER_CENT);
        }
    }

    RecurringCharges(Holdings holdings, BillingMonth month, List<InvoiceLine> out) {
        this.holdings = holdings;
        this.month = month;
        this.out = out;
    }

    void add(Holding holding) {
        int billDate = month.lastDay() + 1;
        SubscriptionTerms ahead = holding.terms().on(billDate);
        if (holding.isInService(billDate) && !ahead.plan().billedInArrears()) {
            for (Recurring price : ahead.recurring()) {
                long units = unitsOn(price, ahead, billDate);
                if (units > 0) {
                    out.add(price.line(holding.item(), price.ahead(), InvoiceLine.ONE, units, Money.cents(units)));
                }
            }
        }
        int firstDay = Math.max(holding.firstDay(), holding.terms().firstDay());
        if (month.daysOf(firstDay, holding.lastDay()) > 0) {
            settle(holding, firstDay);
        }
    }

    private void settle(Holding holding, int firstDay) {
        int pricedOn = Math.max(firstDay, month.firstDay());
        SubscriptionTerms terms = holding.terms().on(pricedOn);
        boolean billedInAdvance = !terms.plan().billedInArrears() && firstDay <= month.firstDay();
        if (billedInAdvance && holding.lastDay() > month.lastDay()) {
            return;
        }
        Fraction served = Fraction.of(month, firstDay, holding.lastDay(), terms.rules());
        List<Fraction> servedEarlier = earlierPartsOfShortService(holding, terms.rules());
        for (Recurring price : terms.recurring()) {
            long units = unitsOn(price, terms, pricedOn);
            long whole = Money.cents(units);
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
                        ? Money.share(InvoiceLine.ONE, served.days, served.outOf)
                        : Money.share(InvoiceLine.ONE, cost, whole);
                out.add(price.line(
                        holding.item(), price.past(), months - (billedInAdvance ? InvoiceLine.ONE : 0), units, owed));
            }
        }
    }

    private long unitsOn(Recurring price, SubscriptionTerms terms, int day) {
        return price.unitsForLines()
                .applyAsLong(
                        price.role() == Recurring.Role.FEE
                                ? holdings.linesOfClass(terms.plan().lineClass(), day)
                                : 1);
    }

    /**
     * If this row ends a service within its first month, the parts of a month that the service has paid for otherwise;
     * else null. A change of plan does not start a new service.
     */
    private @Nullable List<Fraction> earlierPartsOfShortService(Holding last, BillingRules rules) {
        if (!rules.minimumOneMonth() || last.lastDay() > month.lastDay() || holdings.isContinued(last)) {
            return null;
        }
        List<Holding> history = holdings.history(last);
        if (last.lastDay() >= Days.plusMonths(history.get(history.size() - 1).firstDay(), 1)) {
            return null;
        }
        List<Fraction> parts = new ArrayList<>();
        history.forEach(row -> parts.add(Fraction.of(month.previous(), row.firstDay(), row.lastDay(), rules)));
        history.stream().skip(1).forEach(row -> parts.add(Fraction.of(month, row.firstDay(), row.lastDay(), rules)));
        return parts;
    }
}
