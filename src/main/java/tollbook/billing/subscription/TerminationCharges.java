package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.MonthlyItem;

/**
 * Bills what is given up early, whatever row follows. A <em>term</em> is a length that the customer chose, and owes a
 * percentage of its balance. A <em>commitment</em> comes with an item, and owes its balance, or that share of a fixed fee.
 * The balance is what the remaining bills would have charged.
 */
final class TerminationCharges {
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    private static final int MAX_GAP_DAYS = 7;

    private final ServiceTimeline timeline;
    private final ServiceTimeline.Row row;
    private final LineCounts lines;
    private final InvoiceDraft draft;
    private final int lastDay;
    private final List<ServiceTimeline.Row> following;

    /** Some of a row's quantity is bound until a day. It owes a percentage of its balance, unless there is a fee. */
    private record Obligation(
            String what,
            int lastDay,
            int quantity,
            BigDecimal percent,
            MonthlyItem.@Nullable Commitment withFee,
            String ref) {}

    private record Charge(InvoiceLine line, List<Workings.Step> steps) {}

    private TerminationCharges(
            ServiceTimeline timeline, ServiceTimeline.Row row, LineCounts lines, InvoiceDraft draft) {
        this.timeline = timeline;
        this.row = row;
        this.lines = lines;
        this.draft = draft;
        lastDay = row.span().lastDay();
        following = timeline.rowsStartingOn(lastDay + 1);
    }

    static void add(ServiceTimeline timeline, LineCounts lines, InvoiceDraft draft) {
        for (ServiceTimeline.Row row : timeline.rows()) {
            if (draft.month().contains(row.span().lastDay()) && !row.span().waivesTermination()) {
                new TerminationCharges(timeline, row, lines, draft).addForRow();
            }
        }
    }

    private void addForRow() {
        for (PriceInForce inForce : PriceInForce.on(lastDay, draft.month().firstDay(), timeline, lines)) {
            if (inForce.row().equals(row) && inForce.price().isOrdered()) {
                // Obligations cover the same months, so only the greatest is owed.
                Stream.of(termOf(inForce), commitmentOf(inForce), firstMonthOf(inForce), directoryPeriodOf(inForce))
                        .flatMap(Optional::stream)
                        .filter(bound -> bound.quantity > 0 && bound.lastDay > lastDay)
                        .map(bound -> chargeFor(bound, inForce))
                        .filter(charge -> charge.line.cents() > 0)
                        .max(Comparator.comparingLong(charge -> charge.line.cents()))
                        .ifPresent(charge -> {
                            draft.add(charge.line, charge::steps);
                            warnIfUpgrade(inForce);
                            warnIfGap();
                        });
            }
        }
    }

    private Optional<Obligation> termOf(PriceInForce inForce) {
        MonthlyItem item = inForce.price().item();
        BillingRules.EarlyTermination rule = inForce.terms().rules().termination();
        BigDecimal percent =
                item.terminationPercent() != null || rule == null ? item.terminationPercent() : rule.percent();
        Contract.Term term = row.termOn(lastDay);
        if (term == null) {
            return Optional.empty();
        }
        int quantity = quantityLost(
                inForce, (ended, next) -> ended.hasTermKeptBy(next.span()) || ended.hasTermReplacedBy(next));
        if (inForce.price().isOptional()) {
            quantity = isOptionGivenUp(inForce.price(), /* termEnds= */ quantity > 0) ? 1 : 0;
        }
        if (percent == null) {
            if (quantity > 0 && term.lastDay() > lastDay) {
                draft.warn((timeline.item() + " of account " + draft.account()).strip() + " gives up its term early on "
                        + LocalDate.ofEpochDay(lastDay) + ", and tariff "
                        + inForce.price().key().tariff()
                        + " has no formula for that. If it owes something, add a row to charges.csv.");
            }
            return Optional.empty();
        }
        String ref = rule != null ? rule.ref() : inForce.terms().rules().terms().refOr(item.ref());
        return Optional.of(new Obligation(
                "the term ran from " + Days.describe(term.firstDay(), term.lastDay()),
                term.lastDay(),
                quantity,
                percent,
                null,
                ref));
    }

    /** A feature with a price by term is bound to that term. Any other may come and go, and owes only if it goes with its plan. */
    private boolean isOptionGivenUp(MonthlyPrice option, boolean termEnds) {
        boolean dropped = following.stream().noneMatch(next -> has(next, option));
        if (option.item().price().dependsOnTerm()) {
            return dropped || termEnds;
        }
        return dropped && termEnds;
    }

    /** Units that are cut in a service's first month owe the rest of it. {@link MinimumMonth} covers a service that ends. */
    private Optional<Obligation> firstMonthOf(PriceInForce inForce) {
        if (following.isEmpty()
                || inForce.price().role() != MonthlyPrice.Role.SERVICE
                || !inForce.terms().rules().minimumOneMonth()) {
            return Optional.empty();
        }
        int until = Days.plusMonths(timeline.firstDay(), 1) - 1;
        return Optional.of(new Obligation(
                "the one-month minimum ran from " + Days.describe(timeline.firstDay(), until),
                until,
                quantityDropped(inForce),
                ALL,
                null,
                inForce.price().item().ref()));
    }

    private Optional<Obligation> commitmentOf(PriceInForce inForce) {
        MonthlyItem item = inForce.price().item();
        MonthlyItem.Commitment commitment = item.commitment();
        if (commitment == null) {
            return Optional.empty();
        }
        int since = row.since(inForce.price().key());
        int until = Days.plusMonths(since, commitment.months()) - 1;
        warnIfAddedUnitsAreCut(inForce, commitment);
        return Optional.of(new Obligation(
                "the least period ran from " + Days.describe(since, until),
                until,
                quantityDropped(inForce),
                ALL,
                commitment.feeUnits() == null ? null : commitment,
                commitment.ref().isEmpty() ? item.ref() : commitment.ref()));
    }

    /** A listing that has been printed pays until the next directory, unless its line ends too. */
    private Optional<Obligation> directoryPeriodOf(PriceInForce inForce) {
        BillingRules.Directories directories = inForce.terms().rules().directories();
        int quantity = quantityDropped(inForce);
        if (directories == null
                || !inForce.price().item().inDirectory()
                || quantity == 0
                || !lines.isServed(timeline.item(), lastDay + 1)) {
            return Optional.empty();
        }
        Integer printed = directories.days().floor(lastDay);
        Integer next = directories.days().higher(lastDay);

        if (printed == null || next == null) {
            draft.warn(inForce.price().item().name() + " of account " + draft.account() + " ended on "
                    + LocalDate.ofEpochDay(lastDay) + ". If it was printed, it owes the rest of the directory period ("
                    + directories.ref()
                    + "), which is not billed. Add the dates of the last and the next directory to billing.directories in tariff "
                    + inForce.price().key().tariff() + ".");
            return Optional.empty();
        }
        int unprinted = row.span().quantity()
                - timeline.rows().stream()
                        .map(ServiceTimeline.Row::span)
                        .filter(span -> span.isInService(printed))
                        .mapToInt(ServiceSpan::quantity)
                        .sum();
        return Optional.of(new Obligation(
                "the directory period ran from " + Days.describe(printed, next - 1),
                next - 1,
                quantity - Math.max(0, unprinted),
                ALL,
                null,
                directories.ref()));
    }

    private int quantityDropped(PriceInForce inForce) {
        return quantityLost(inForce, (ended, next) -> has(next, inForce.price()));
    }

    /** How much of this row's quantity the following rows do not keep. Rows that end together share what is kept. */
    private int quantityLost(PriceInForce inForce, BiPredicate<ServiceTimeline.Row, ServiceTimeline.Row> keeps) {
        List<ServiceTimeline.Row> keeping =
                following.stream().filter(next -> keeps.test(row, next)).toList();
        long kept = keeping.stream().mapToLong(next -> next.span().quantity()).sum();
        long keptForOthers = timeline.rows().stream()
                .takeWhile(other -> !other.equals(row))
                .filter(other ->
                        other.span().lastDay() == lastDay && keeping.stream().anyMatch(next -> keeps.test(other, next)))
                .mapToLong(other -> other.span().quantity())
                .sum();
        long left = Math.max(0, kept - keptForOthers);
        return inForce.price().item().priceCoversAll() && left > 0
                ? 0
                : (int) Math.max(0, row.span().quantity() - left);
    }

    /** A feature goes on even if a plan or package now includes it. */
    private static boolean has(ServiceTimeline.Row next, MonthlyPrice price) {
        SubscriptionTerms terms = next.span().terms().on(next.span().firstDay());
        return terms.priceOf(price.key()) != null
                || (price.role() == MonthlyPrice.Role.FEATURE
                        && terms.features().contains(price.key().id()));
    }

    private Charge chargeFor(Obligation bound, PriceInForce inForce) {
        MonthlyPrice price = inForce.price();
        int count = price.item().priceCoversAll() ? 1 : bound.quantity;
        long units = Money.multiplyByFraction(inForce.units(), count, price.count());
        long laterUnits = Money.multiplyByFraction(inForce.unitsOnNextBill(draft.month()), count, price.count());
        MonthFraction.Share balance = balanceOf(units, laterUnits, inForce, bound.lastDay);
        List<Workings.Step> steps = new ArrayList<>(List.of(
                inForce.describe(lastDay),
                new Workings.Step(
                        "bound",
                        bound.what + ", and "
                                + (row.span().quantity() == 1
                                        ? "it"
                                        : bound.quantity + " of " + row.span().quantity()) + " ended on "
                                + LocalDate.ofEpochDay(lastDay))));
        long rateUnits;
        long cents;
        if (bound.withFee != null) {
            long feeUnits = Objects.requireNonNull(bound.withFee.feeUnits());
            rateUnits = feeUnits / bound.withFee.months();
            long wholeParts = bound.withFee.months() * MonthFraction.PARTS_PER_MONTH;
            cents = Money.multiplyByFraction(
                    feeUnits * count, Math.min(balance.monthParts(), wholeParts), wholeParts * Money.UNITS_PER_CENT);
            steps.add(new Workings.Step(
                    "left",
                    monthsOf(balance) + " of " + bound.withFee.months() + " months, of a fee of $"
                            + Money.formatUnits(feeUnits)));
        } else {
            if (following.isEmpty()) {
                balance = balance.minus(MinimumMonth.topUp(
                        timeline, draft.month(), inForce.terms().rules(), units));
            }
            rateUnits = Money.percentOf(laterUnits / count, bound.percent);
            cents = Money.percentOf(balance.cents(), bound.percent);
            steps.add(new Workings.Step(
                    "left",
                    monthsOf(balance) + " months are not paid for, and would have cost $"
                            + Money.formatCents(balance.cents())));
            steps.add(new Workings.Step("owed", bound.percent.toPlainString() + "% of that (" + bound.ref + ")"));
        }
        InvoiceLineKind kind = new InvoiceLineKind(
                InvoiceCode.TERMINATION_CHARGE,
                price.key().jurisdiction(),
                price.item().name() + " ended early",
                QuantityUnits.MONTH,
                bound.ref);
        return new Charge(
                new InvoiceLine(
                        timeline.item(),
                        kind,
                        balance.monthMillionths(count),
                        Money.divideHalfUp(rateUnits, Money.UNITS_PER_RATE_STEP),
                        cents),
                steps);
    }

    /** What the bills would have charged for the days after this row up to {@code until}: a part, whole months, and a part. */
    private MonthFraction.Share balanceOf(long units, long laterUnits, PriceInForce inForce, int until) {
        BillingRules rules = inForce.terms().rules();
        BillingMonth month = draft.month();
        BillingMonth finalMonth = month.ofDay(until);
        MonthFraction.Share rest = restOfMonth(units, inForce, Math.min(until, month.lastDay()) - lastDay);
        int monthsAhead = (int) month.period().until(finalMonth.period(), ChronoUnit.MONTHS);
        return monthsAhead == 0
                ? rest
                : rest.plus(MonthFraction.WHOLE.of(laterUnits).times(monthsAhead - 1))
                        .plus(MonthFraction.of(finalMonth, lastDay, until, rules)
                                .of(laterUnits));
    }

    /** What more days would have added to this month's cost. The units that are given up are the top of the price. */
    private MonthFraction.Share restOfMonth(long units, PriceInForce inForce, int moreDays) {
        BillingMonth month = draft.month();
        BillingRules rules = inForce.terms().rules();
        List<PriceLayer> layers = new ArrayList<>(PriceLayer.of(timeline, month, lastDay, lines)
                .getOrDefault(inForce.price().key(), List.of()));
        layers.removeIf(layer -> layer.lastDay() != lastDay);
        Collections.reverse(layers);
        long unitsLeft = units;
        long cents = 0;
        for (PriceLayer layer : layers) {
            long part = Math.min(unitsLeft, layer.units());
            cents += MonthFraction.of(month, layer.days() + moreDays, rules)
                    .of(part)
                    .minus(MonthFraction.of(month, layer.days(), rules).of(part))
                    .cents();
            unitsLeft -= part;
        }
        int since = row.since(inForce.price().key());
        int days = layers.size() == 1 ? layers.get(0).days() : month.overlapDays(since, lastDay);
        return new MonthFraction.Share(
                MonthFraction.of(month, days + moreDays, rules).parts()
                        - MonthFraction.of(month, days, rules).parts(),
                cents);
    }

    private static String monthsOf(MonthFraction.Share share) {
        return BigDecimal.valueOf(share.monthMillionths(1), InvoiceLine.QUANTITY_DECIMALS)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The rows do not say whether the units that are cut are old ones, or those that were added lately. */
    private void warnIfAddedUnitsAreCut(PriceInForce inForce, MonthlyItem.Commitment commitment) {
        int boundSince = Days.plusMonths(lastDay + 1, -commitment.months());
        if (inForce.price().item().perMile() || quantityDropped(inForce) == 0) {
            return;
        }
        for (ServiceTimeline.Row later = row;
                later.previous() != null && later.span().firstDay() > boundSince;
                later = later.previous()) {
            if (later.previous().span().quantity() < later.span().quantity()) {
                draft.warn(
                        "Account " + draft.account() + " gives up "
                                + inForce.price().item().name() + " within " + commitment.months()
                                + " months of adding to it on "
                                + LocalDate.ofEpochDay(later.span().firstDay())
                                + ". The added units are billed no least period of their own. If they owe one, give them a row with another item.");
                return;
            }
        }
    }

    private void warnIfGap() {
        if (following.isEmpty() && lines.startsWithin(row.span().serviceKey(), lastDay + 2, lastDay + MAX_GAP_DAYS)) {
            draft.warn(
                    (timeline.item() + " of account " + draft.account()).strip() + " is charged for ending early on "
                            + LocalDate.ofEpochDay(lastDay)
                            + ", but starts again within days. If it never stopped, start the new row on the day after the old one ends.");
        }
    }

    /** No filing excuses a move to a dearer plan, but a carrier may have agreed to. */
    private void warnIfUpgrade(PriceInForce ended) {
        if (ended.price().role() == MonthlyPrice.Role.PLAN
                && PriceInForce.on(lastDay + 1, lastDay + 1, timeline, lines).stream()
                        .anyMatch(next -> next.price().role() == MonthlyPrice.Role.PLAN
                                && next.units() > ended.units()
                                && !next.price().key().equals(ended.price().key()))) {
            draft.warn(timeline.item() + " moves to a dearer plan on " + LocalDate.ofEpochDay(lastDay + 1)
                    + ", and is charged for ending its old one early."
                    + " If you agreed to waive that, put yes in waive_termination on the old row.");
        }
    }
}
