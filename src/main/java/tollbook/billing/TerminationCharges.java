package tollbook.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tollbook.invoice.InvoiceLine;
import tollbook.invoice.LineKind;
import tollbook.money.Money;
import tollbook.numbering.Jurisdiction;
import tollbook.tariff.BillingRules;
import tollbook.tariff.Monthly;
import tollbook.time.BillingMonth;
import tollbook.time.Days;

/** Bills what is owed when a service ends before its term or its commitment does. */
final class TerminationCharges {
    private static final int DAYS_PER_MONTH = 30;

    private TerminationCharges() {}

    static void add(Holding holding, Holdings holdings, BillingMonth month, List<InvoiceLine> out) {
        if (!month.contains(holding.lastDay()) || holding.waivesTermination() || holdings.isContinued(holding)) {
            return;
        }
        int start = holdings.history(holding).stream()
                .takeWhile(row -> row.contract().equals(holding.contract()) && row.termMonths() == holding.termMonths())
                .mapToInt(Holding::firstDay)
                .min()
                .orElseThrow();
        SubscriptionTerms terms = holding.termsAtEndOf(month);
        for (Recurring price : terms.recurring()) {
            if (price.role() != Recurring.Role.FEE && price.role() != Recurring.Role.CREDIT) {
                // A service under both a term and a commitment owes the greater, as each covers the same months.
                Stream.of(
                                forTerm(holding, start, price, terms.rules()),
                                forCommitment(holding, start, price, terms.rules()))
                        .flatMap(Optional::stream)
                        .filter(line -> line.cents() > 0)
                        .max(Comparator.comparingLong(InvoiceLine::cents))
                        .ifPresent(out::add);
            }
        }
    }

    private static Optional<InvoiceLine> forTerm(Holding holding, int start, Recurring price, BillingRules rules) {
        BillingRules.Termination rule = rules.termination();
        BigDecimal percent = price.item().terminationPercent() != null || rule == null
                ? price.item().terminationPercent()
                : rule.percent();
        if (holding.termMonths() == 0 || percent == null) {
            return Optional.empty();
        }
        int months = holding.termMonths();
        while (rule != null && rule.renews() && Days.plusMonths(start, months) <= holding.lastDay()) {
            months += holding.termMonths();
        }
        long units = Money.percentOf(price.unitsForLines().applyAsLong(1), percent);
        String ref = rule == null ? price.item().ref() : rule.ref();
        return Optional.of(line(
                holding,
                price,
                ref,
                daysLeft(unpaidFrom(holding, start, rules), Days.plusMonths(start, months)),
                units,
                1));
    }

    private static Optional<InvoiceLine> forCommitment(
            Holding holding, int start, Recurring price, BillingRules rules) {
        Monthly.Commitment commitment = price.item().commitment();
        if (commitment == null) {
            return Optional.empty();
        }
        int end = Days.plusMonths(start, commitment.months());
        String ref = price.item().ref();
        return Optional.of(
                commitment.feeUnits() == null
                        ? line(
                                holding,
                                price,
                                ref,
                                daysLeft(unpaidFrom(holding, start, rules), end),
                                price.unitsForLines().applyAsLong(1),
                                1)
                        : line(
                                holding,
                                price,
                                ref,
                                daysLeft(holding.lastDay() + 1, end),
                                commitment.feeUnits() * price.count(),
                                commitment.months()));
    }

    /** The one-month minimum has already been billed. */
    private static int unpaidFrom(Holding holding, int start, BillingRules rules) {
        return Math.max(holding.lastDay() + 1, rules.minimumOneMonth() ? Days.plusMonths(start, 1) : start);
    }

    /** The time from one day up to another, as whole months of 30 days and the days over. */
    private static long daysLeft(int fromDay, int endDay) {
        int months = (int) ChronoUnit.MONTHS.between(
                LocalDate.ofEpochDay(fromDay), LocalDate.ofEpochDay(Math.max(fromDay, endDay)));
        return (long) months * DAYS_PER_MONTH
                + Math.max(0, Math.min(endDay - Days.plusMonths(fromDay, months), DAYS_PER_MONTH));
    }

    /** Takes a price, and the number of months that it is for. */
    private static InvoiceLine line(
            Holding holding, Recurring price, String ref, long days, long units, int perMonths) {
        return new InvoiceLine(
                holding.item(),
                new LineKind(
                        "charge.termination", Jurisdiction.NONE, price.item().name() + " ended early", "month", ref),
                Money.share(InvoiceLine.ONE, days, DAYS_PER_MONTH),
                Money.divideHalfUp(units, perMonths * Money.UNITS_PER_RATE_STEP),
                Money.share(units, days, Money.UNITS_PER_CENT * DAYS_PER_MONTH * perMonths));
    }
}
