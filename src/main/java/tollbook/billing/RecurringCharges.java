package tollbook.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import tollbook.customer.Line;
import tollbook.customer.Lines;
import tollbook.invoice.InvoiceLine;
import tollbook.money.Money;
import tollbook.tariff.BillingRules;
import tollbook.time.Days;

/**
 * Bills a line's monthly prices: the month ahead in full, and the month past for what it turned out to cost, less what
 * was billed for it in advance. Threads may share one.
 */
final class RecurringCharges {
    private final Lines lines;
    private final BillingMonth month;

    RecurringCharges(Lines lines, BillingMonth month) {
        this.lines = lines;
        this.month = month;
    }

    void addLines(Line line, String item, NavigableMap<Integer, SubscriptionTerms> terms, List<InvoiceLine> out) {
        SubscriptionTerms ahead = TermsCache.on(terms, month.lastDay() + 1);
        if (line.isInService(month.lastDay() + 1) && !ahead.inArrears()) {
            for (SubscriptionTerms.Recurring price : ahead.recurring()) {
                out.add(new InvoiceLine(
                        item, price.monthly(), InvoiceLine.ONE, rateOf(price), Money.cents(price.units())));
            }
        }
        int firstDay = terms.isEmpty() ? Line.STILL_IN_SERVICE : Math.max(line.firstDay(), terms.firstKey());
        if (firstDay <= month.lastDay() && line.lastDay() >= Math.max(firstDay, month.firstDay())) {
            settle(line, item, firstDay, TermsCache.on(terms, Math.max(firstDay, month.firstDay())), out);
        }
    }

    private void settle(Line line, String item, int firstDay, SubscriptionTerms terms, List<InvoiceLine> out) {
        BillingRules rules = terms.rules();
        BillingMonth.Fraction served = month.shareOf(firstDay, line.lastDay(), rules.proration());
        List<BillingMonth.Fraction> servedEarlier = rules.minimumOneMonth() && line.lastDay() <= month.lastDay()
                ? earlierPartsOfShortService(line, rules)
                : null;
        boolean billedInAdvance = !terms.inArrears() && firstDay <= month.firstDay();
        for (SubscriptionTerms.Recurring price : terms.recurring()) {
            long whole = Money.cents(price.units());
            long cost = servedEarlier == null
                    ? served.centsOf(price.units())
                    : Math.max(
                            0,
                            whole
                                    - servedEarlier.stream()
                                            .mapToLong(part -> part.centsOf(price.units()))
                                            .sum());
            long owed = cost - (billedInAdvance ? whole : 0);
            if (owed != 0) {
                long months = servedEarlier == null
                        ? Money.share(InvoiceLine.ONE, served.days(), served.outOf())
                        : Money.share(InvoiceLine.ONE, cost, whole);
                out.add(new InvoiceLine(
                        item, price.prorated(), months - (billedInAdvance ? InvoiceLine.ONE : 0), rateOf(price), owed));
            }
        }
    }

    /**
     * If this row ends a service within its first month, the parts of a month that the service has paid for otherwise;
     * else null. A change of plan does not start a new service: rows of one account that touch are one.
     */
    private @Nullable List<BillingMonth.Fraction> earlierPartsOfShortService(Line last, BillingRules rules) {
        if (continuation(last, last.lastDay() + 1) != null) {
            return null;
        }
        List<BillingMonth.Fraction> parts = new ArrayList<>();
        int start = last.firstDay();
        for (Line row = last; row != null; row = continuation(row, row.firstDay() - 1)) {
            start = row.firstDay();
            parts.add(month.previous().shareOf(row.firstDay(), row.lastDay(), rules.proration()));
            if (!row.equals(last)) {
                parts.add(month.shareOf(row.firstDay(), row.lastDay(), rules.proration()));
            }
        }
        return last.lastDay() < Days.of(LocalDate.ofEpochDay(start).plusMonths(1)) ? parts : null;
    }

    private @Nullable Line continuation(Line line, int day) {
        int row = lines.find(line.number(), day, day);
        return row != Lines.NONE && lines.get(row).account().equals(line.account()) ? lines.get(row) : null;
    }

    private static long rateOf(SubscriptionTerms.Recurring price) {
        return price.units() / Money.UNITS_PER_RATE_STEP;
    }
}
