package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.MonthlyItem;

/**
 * Bills the charge for ending a line or service early. A <em>term</em> is a length that the customer chose, and the
 * tariff charges a percentage of the months left. A <em>commitment</em> is a minimum length that comes with an item,
 * and owes the monthly price for the time left, or that share of a fixed fee.
 */
public final class TerminationCharges {
    private static final int DAYS_PER_MONTH = 30;

    private TerminationCharges() {}

    public static void add(ServiceSpan span, AccountServices services, BillingMonth month, List<InvoiceLine> out) {
        if (!month.contains(span.lastDay()) || span.waivesTermination() || services.isContinued(span)) {
            return;
        }
        int startDay = services.unbrokenHistory(span).stream()
                .takeWhile(row -> row.contractKey().equals(span.contractKey()) && row.termMonths() == span.termMonths())
                .mapToInt(ServiceSpan::firstDay)
                .min()
                .orElseThrow();
        SubscriptionTerms terms = span.termsAtEndOf(month);
        for (MonthlyPrice price : terms.monthlyPrices()) {
            if (price.role() != MonthlyPrice.Role.FEE && price.role() != MonthlyPrice.Role.CREDIT) {
                // A service under both a term and a commitment owes only the greater charge, as both cover the same
                // months.
                Stream.of(
                                forTerm(span, startDay, price, terms.rules()),
                                forCommitment(span, startDay, price, terms.rules()))
                        .flatMap(Optional::stream)
                        .filter(line -> line.cents() > 0)
                        .max(Comparator.comparingLong(InvoiceLine::cents))
                        .ifPresent(out::add);
            }
        }
    }

    private static Optional<InvoiceLine> forTerm(
            ServiceSpan span, int startDay, MonthlyPrice price, BillingRules rules) {
        BillingRules.EarlyTermination rule = rules.termination();
        BigDecimal percent = price.item().terminationPercent() != null || rule == null
                ? price.item().terminationPercent()
                : rule.percent();
        if (span.termMonths() == 0 || percent == null) {
            return Optional.empty();
        }
        int months = span.termMonths();
        while (rule != null && rule.renews() && Days.plusMonths(startDay, months) <= span.lastDay()) {
            months += span.termMonths();
        }
        long units = Money.percentOf(price.unitsForLines().applyAsLong(1), percent);
        String ref = rule == null ? price.item().ref() : rule.ref();
        long days = daysLeft(firstUnpaidDay(span, startDay, rules), Days.plusMonths(startDay, months));
        return Optional.of(line(span, price, ref, days, units, 1));
    }

    private static Optional<InvoiceLine> forCommitment(
            ServiceSpan span, int startDay, MonthlyPrice price, BillingRules rules) {
        MonthlyItem.Commitment commitment = price.item().commitment();
        if (commitment == null) {
            return Optional.empty();
        }
        int endDay = Days.plusMonths(startDay, commitment.months());
        String ref = price.item().ref();
        Long feeUnits = commitment.feeUnits();
        if (feeUnits == null) {
            long days = daysLeft(firstUnpaidDay(span, startDay, rules), endDay);
            return Optional.of(
                    line(span, price, ref, days, price.unitsForLines().applyAsLong(1), 1));
        }
        long days = daysLeft(span.lastDay() + 1, endDay);
        return Optional.of(line(span, price, ref, days, feeUnits * price.count(), commitment.months()));
    }

    /** The first day of the term that is not paid for. A one-month minimum has paid for all of the first month. */
    private static int firstUnpaidDay(ServiceSpan span, int startDay, BillingRules rules) {
        return Math.max(span.lastDay() + 1, rules.minimumOneMonth() ? Days.plusMonths(startDay, 1) : startDay);
    }

    /** The days from one day up to another, where each whole month counts as 30: two months and five days is 65. */
    private static long daysLeft(int fromDay, int endDay) {
        int months = (int) ChronoUnit.MONTHS.between(
                LocalDate.ofEpochDay(fromDay), LocalDate.ofEpochDay(Math.max(fromDay, endDay)));
        return (long) months * DAYS_PER_MONTH
                + Math.max(0, Math.min(endDay - Days.plusMonths(fromDay, months), DAYS_PER_MONTH));
    }

    /** Charges for {@code days} at a price of {@code units} for every {@code perMonths} months. */
    private static InvoiceLine line(
            ServiceSpan span, MonthlyPrice price, String ref, long days, long units, int perMonths) {
        return new InvoiceLine(
                span.item(),
                new InvoiceLineKind(
                        InvoiceCode.TERMINATION_CHARGE,
                        Jurisdiction.NONE,
                        price.item().name() + " ended early",
                        QuantityUnits.MONTH,
                        ref),
                Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, days, DAYS_PER_MONTH),
                Money.divideHalfUp(units, perMonths * Money.UNITS_PER_RATE_STEP),
                Money.multiplyByFraction(units, days, Money.UNITS_PER_CENT * DAYS_PER_MONTH * perMonths));
    }
}
