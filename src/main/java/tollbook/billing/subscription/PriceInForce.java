package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;

/**
 * A monthly price as it applies to one row on one day.
 *
 * @param units the price of a whole month, for the row's whole quantity
 * @param pricedOn the day whose tariff version gave the price
 */
record PriceInForce(ServiceTimeline.Row row, MonthlyPrice price, long units, int pricedOn, SubscriptionTerms terms) {
    /**
     * The prices of all rows that are in service on a day of a month. A price that runs from the month's first day stays as
     * it was on that day, whatever the tariff does later in the month. In a locked term it stays as on the term's first day.
     */
    static List<PriceInForce> on(int day, int monthFirstDay, ServiceTimeline timeline, LineCounts lines) {
        List<PriceInForce> prices = new ArrayList<>();
        for (ServiceTimeline.Row row : timeline.rows()) {
            if (row.span().isInService(day) && day >= row.span().terms().firstDay()) {
                addRow(row, day, Math.max(monthFirstDay, row.span().terms().firstDay()), lines, prices);
            }
        }
        return prices;
    }

    /**
     * Each price is read on the day that it began, or on {@code earliestDay} if that is later. Take a row from the 16th that
     * adds a feature to a plan: the plan is priced on the 1st, and the feature on the 16th. A term that starts, renews or runs
     * out on the 20th has both priced again then.
     */
    private static void addRow(
            ServiceTimeline.Row row, int day, int earliestDay, LineCounts lines, List<PriceInForce> out) {
        ServiceSpan span = row.span();
        Contract contract = row.contract();
        boolean expired = contract != null && contract.termOn(day) == null;
        int planDay = span.firstDay() <= earliestDay ? earliestDay : Math.max(earliestDay, row.planSince());
        int rowDay = Math.max(earliestDay, span.firstDay());
        SubscriptionTerms terms = span.terms().on(planDay, expired);
        for (MonthlyPrice listed : listedPrices(terms, span.terms().on(rowDay, expired))) {
            int pricedOn = listed.isOptional() && rowDay > earliestDay
                    ? Math.max(earliestDay, row.since(listed.key()))
                    : planDay;
            if (contract != null && listed.isOrdered()) {
                int termDay = Math.max(contract.lastChangeBy(day), span.terms().firstDay());
                pricedOn = !expired && terms.rules().terms().priceLocked() ? termDay : Math.max(pricedOn, termDay);
            }
            MonthlyPrice then = pricedOn == planDay && planDay == rowDay
                    ? listed
                    : span.terms().on(pricedOn, expired).priceOf(listed.key());
            out.add(
                    then == null
                            ? of(row, listed, rowDay, terms, lines, planDay)
                            : of(row, then, pricedOn, terms, lines, planDay));
        }
    }

    /** A fee goes by how many lines the account has on {@code countedOn}. */
    static PriceInForce of(
            ServiceTimeline.Row row,
            MonthlyPrice price,
            int pricedOn,
            SubscriptionTerms terms,
            LineCounts lines,
            int countedOn) {
        return new PriceInForce(
                row, price, price.unitsWith(lines.ofClass(terms.plan().lineClass(), countedOn)), pricedOn, terms);
    }

    /** A fee that a version brings in mid-month waits for the next month. A feature that it brings can be ordered at once. */
    private static List<MonthlyPrice> listedPrices(
            SubscriptionTerms whenPlanStarted, SubscriptionTerms whenRowStarted) {
        if (whenPlanStarted.monthlyPrices().equals(whenRowStarted.monthlyPrices())) {
            return whenPlanStarted.monthlyPrices();
        }
        return Stream.concat(
                        whenPlanStarted.monthlyPrices().stream().filter(price -> !price.isOptional()),
                        whenRowStarted.monthlyPrices().stream().filter(MonthlyPrice::isOptional))
                .toList();
    }

    /** What the bill at the end of a month would charge for the next, had this row gone on unchanged. */
    long unitsOnNextBill(BillingMonth month) {
        boolean inTerm = row.termOn(row.span().lastDay()) != null;
        MonthlyPrice next = row.span()
                .terms()
                .on(month.lastDay() + 1, row.contract() != null && !inTerm)
                .priceOf(price.key());
        return next == null || (inTerm && terms.rules().terms().priceLocked())
                ? units
                : next.unitsForLines().applyAsLong(1);
    }

    boolean isBilledInAdvance() {
        return !terms.plan().billedInArrears();
    }

    /** The price in words, for a working. {@code day} is a day on which it applies. */
    Workings.Step describe(int day) {
        Contract contract = row.contract();
        Contract.Term term = row.termOn(day);
        String each = price.count() == 1
                ? ""
                : " for " + price.count() + " at $"
                        + Money.formatUnits(
                                units / price.count() / Money.UNITS_PER_RATE_STEP * Money.UNITS_PER_RATE_STEP);
        String basis = contract == null || !price.isOrdered()
                ? ""
                : term == null
                        ? "; month to month, as the term ended on "
                                + LocalDate.ofEpochDay(contract.lastChangeBy(day) - 1)
                        : "; on a term of " + contract.months() + " months, "
                                + Days.describe(term.firstDay(), term.lastDay());
        return new Workings.Step(
                "price",
                price.item().name() + ": $" + Money.formatUnits(units) + " a month" + each + ", as the tariff stood on "
                        + LocalDate.ofEpochDay(pricedOn) + basis + " ("
                        + price.item().ref() + ")");
    }
}
