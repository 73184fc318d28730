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
 * Bills monthly prices. A bill charges the coming month in full, in advance. It also settles the past month: what that
 * month turned out to cost, less what was billed for it in advance.
 *
 * <p>For example, a $30 line that starts on 21 November has $30 for December and $10 for November on November's bill.
 * If the line ends on 10 March, March's bill gives back $20.
 */
public final class RecurringCharges {
    private final AccountServices services;
    private final BillingMonth month;
    private final List<InvoiceLine> out;

    /** The part of a month that was served, such as 10 days of 30. A whole month is always 1, even February. */
    private record MonthFraction(int days, int outOf) {
        static MonthFraction of(BillingMonth month, int fromDay, int toDay, BillingRules rules) {
            int days = month.overlapDays(fromDay, toDay);
            boolean onThirtyDays = rules.proration() == BillingRules.Proration.THIRTY_DAYS && days < month.lengthDays();
            return new MonthFraction(days, onThirtyDays ? 30 : month.lengthDays());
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
        SubscriptionTerms termsAhead = span.terms().on(billDate);
        if (span.isInService(billDate) && !termsAhead.plan().billedInArrears()) {
            for (MonthlyPrice price : termsAhead.monthlyPrices()) {
                long units = unitsOn(price, termsAhead, billDate);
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

    /** Adds the prorated lines. A span that was billed in advance and is still in service needs none. */
    private void settlePastMonth(ServiceSpan span, int firstDay) {
        int pricedOn = Math.max(firstDay, month.firstDay());
        SubscriptionTerms terms = span.terms().on(pricedOn);
        boolean billedInAdvance = !terms.plan().billedInArrears() && firstDay <= month.firstDay();
        if (billedInAdvance && span.lastDay() > month.lastDay()) {
            return;
        }
        MonthFraction served = MonthFraction.of(month, firstDay, span.lastDay(), terms.rules());
        List<MonthFraction> paidElsewhere = partsPaidTowardMinimum(span, terms.rules());
        for (MonthlyPrice price : terms.monthlyPrices()) {
            long monthlyUnits = unitsOn(price, terms, pricedOn);
            long wholeMonthCents = Money.roundToCents(monthlyUnits);
            long costCents = paidElsewhere == null
                    ? served.centsOf(monthlyUnits)
                    : restOfMinimumCents(monthlyUnits, paidElsewhere);
            long owedCents = costCents - (billedInAdvance ? wholeMonthCents : 0);
            if (owedCents != 0) {
                long monthsUsed = paidElsewhere == null
                        ? Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, served.days, served.outOf)
                        : Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, costCents, wholeMonthCents);
                long monthsOwed = monthsUsed - (billedInAdvance ? InvoiceLine.QUANTITY_ONE : 0);
                out.add(price.toLine(span.item(), price.proratedKind(), monthsOwed, monthlyUnits, owedCents));
            }
        }
    }

    /** What is left of the one-month minimum after the parts that other invoice lines have billed. */
    private static long restOfMinimumCents(long monthlyUnits, List<MonthFraction> paidElsewhere) {
        long paidCents = paidElsewhere.stream()
                .mapToLong(part -> part.centsOf(monthlyUnits))
                .sum();
        return Math.max(0, Money.roundToCents(monthlyUnits) - paidCents);
    }

    private long unitsOn(MonthlyPrice price, SubscriptionTerms terms, int day) {
        return price.unitsForLines()
                .applyAsLong(
                        price.role() == MonthlyPrice.Role.FEE
                                ? services.countLinesOfClass(terms.plan().lineClass(), day)
                                : 1);
    }

    /**
     * Applies the one-month minimum. If this span ends a service that lasted no more than a month, returns the parts of
     * a month that other invoice lines charge for: the days in the previous period, and the service's earlier spans in
     * this period. Returns null if the minimum does not apply. A change of plan does not start a new service.
     */
    private @Nullable List<MonthFraction> partsPaidTowardMinimum(ServiceSpan last, BillingRules rules) {
        if (!rules.minimumOneMonth() || last.lastDay() > month.lastDay() || services.isContinued(last)) {
            return null;
        }
        List<ServiceSpan> history = services.unbrokenHistory(last);
        if (last.lastDay() >= Days.plusMonths(history.get(history.size() - 1).firstDay(), 1)) {
            return null;
        }
        List<MonthFraction> parts = new ArrayList<>();
        history.forEach(span -> parts.add(MonthFraction.of(month.previous(), span.firstDay(), span.lastDay(), rules)));
        history.stream()
                .skip(1)
                .forEach(span -> parts.add(MonthFraction.of(month, span.firstDay(), span.lastDay(), rules)));
        return parts;
    }
}
