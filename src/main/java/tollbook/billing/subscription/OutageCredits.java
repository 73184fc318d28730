package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.billing.invoice.Workings;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.customer.AccountItems;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.InvoiceCode;
import tollbook.config.tariff.OutageCreditSchedule;

/** Credits the outages that ended in a period, each by its tariff's schedule. */
final class OutageCredits {

    private OutageCredits() {}

    /** One outage, or several that a tariff counts as one. */
    private record Interruption(long fromMillis, long minutes, int startDay, int endDay) {
        /** The day on which its last period of 24 hours starts. */
        int lastDay() {
            return startDay + (int) (Math.max(0, minutes - 1) / RatePeriodCalendar.MINUTES_PER_DAY);
        }
    }

    /** {@code outages} are the account's of every period, because one outside this period may count as one with one inside. */
    static void add(ServiceTimeline timeline, List<AccountItems.Outage> outages, LineCounts lines, InvoiceDraft draft) {
        BillingMonth month = draft.month();
        List<AccountItems.Outage> scheduled = new ArrayList<>();
        for (AccountItems.Outage outage :
                outages.stream().filter(outage -> interrupts(outage, timeline)).toList()) {
            if (outage.agreedUnits() == null) {
                scheduled.add(outage);
            } else if (month.contains(outage.endDay())) {
                InvoiceLineKind kind = new InvoiceLineKind(
                        InvoiceCode.OUTAGE_CREDIT,
                        Jurisdiction.NONE,
                        describe("Outage", outage.endDay()),
                        QuantityUnits.CREDIT,
                        "outages.csv");
                draft.add(
                        divide(
                                InvoiceLine.lumpSum(timeline.item(), kind, -Money.roundToCents(outage.agreedUnits())),
                                timeline,
                                outage.startDay(),
                                month),
                        () -> List.of(new Workings.Step("credit", "the amount that outages.csv gives")));
            }
        }
        scheduled.sort(Comparator.comparingLong(AccountItems.Outage::fromMillis));
        int rulesDay = Math.min(timeline.lastDay(), month.lastDay());
        timeline.rows().stream()
                .map(ServiceTimeline.Row::span)
                .filter(span -> span.isInService(rulesDay))
                .limit(1)
                .forEach(span -> span.terms().on(rulesDay).rules().outages().forEach((subject, schedule) -> {
                    for (Interruption interruption : merge(scheduled, schedule)) {
                        if (month.contains(interruption.endDay)) {
                            List<List<PriceInForce>> uselessByDay = IntStream.rangeClosed(
                                            interruption.startDay, Math.min(interruption.lastDay(), timeline.lastDay()))
                                    .mapToObj(day ->
                                            PriceInForce.on(
                                                            day,
                                                            month.ofDay(day).firstDay(),
                                                            timeline,
                                                            lines)
                                                    .stream()
                                                    .filter(inForce -> inForce.units() > 0
                                                            && isCredited(
                                                                    inForce.price()
                                                                            .role(),
                                                                    subject,
                                                                    schedule))
                                                    .toList())
                                    .toList();
                            addScheduledCredits(timeline, uselessByDay, schedule, interruption, draft);
                        }
                    }
                }));
    }

    private static boolean interrupts(AccountItems.Outage outage, ServiceTimeline timeline) {
        AccountItems.RecurringOrder service = outage.service();
        String key = service != null
                ? service.order().serviceKey()
                : Long.toString(Objects.requireNonNull(outage.line()).number());
        return timeline.rows().stream()
                .map(ServiceTimeline.Row::span)
                .anyMatch(span -> span.serviceKey().equals(key) && span.isInService(outage.startDay()));
    }

    private static boolean isCredited(
            MonthlyPrice.Role role, BillingRules.OutageSubject subject, OutageCreditSchedule schedule) {
        return switch (subject) {
            case PLAN ->
                role == MonthlyPrice.Role.PLAN || (role == MonthlyPrice.Role.FEATURE && schedule.withFeatures());
            case TOLL_PLAN -> role == MonthlyPrice.Role.TOLL_PLAN;
            case SERVICE -> role == MonthlyPrice.Role.SERVICE;
        };
    }

    /**
     * Joins outages where the schedule says so. With {@code merge_from: 2 h}, outages of two hours or more that start
     * within a day of the first are one interruption, and their lengths add up.
     */
    private static List<Interruption> merge(List<AccountItems.Outage> outages, OutageCreditSchedule schedule) {
        List<Interruption> merged = new ArrayList<>();
        int mergeInto = -1;
        for (AccountItems.Outage outage : outages) {
            long minutes = (outage.toMillis() - outage.fromMillis()) / Days.MILLIS_PER_MINUTE;
            boolean longEnoughToMerge = schedule.mergesFromMinutes() > 0 && minutes >= schedule.mergesFromMinutes();
            if (longEnoughToMerge
                    && mergeInto >= 0
                    && outage.fromMillis() < merged.get(mergeInto).fromMillis + Days.MILLIS_PER_DAY) {
                Interruption first = merged.get(mergeInto);
                merged.set(
                        mergeInto,
                        new Interruption(first.fromMillis, first.minutes + minutes, first.startDay, outage.endDay()));
            } else {
                mergeInto = longEnoughToMerge ? merged.size() : mergeInto;
                merged.add(new Interruption(outage.fromMillis(), minutes, outage.startDay(), outage.endDay()));
            }
        }
        return merged;
    }

    /** A facility is credited in each of its jurisdictions. The least credit is for their sum. */
    private static void addScheduledCredits(
            ServiceTimeline timeline,
            List<List<PriceInForce>> uselessByDay,
            OutageCreditSchedule schedule,
            Interruption interruption,
            InvoiceDraft draft) {
        if (centsOf(averageUnits(uselessByDay), schedule.creditedMinutes(interruption.minutes))
                < Money.roundToCents(schedule.minCreditUnits())) {
            return;
        }
        uselessByDay.stream()
                .flatMap(List::stream)
                .map(OutageCredits::jurisdictionOf)
                .distinct()
                .forEach(jurisdiction -> addScheduledCredit(
                        timeline,
                        uselessByDay.stream()
                                .map(prices -> prices.stream()
                                        .filter(inForce -> jurisdictionOf(inForce) == jurisdiction)
                                        .toList())
                                .toList(),
                        schedule,
                        interruption,
                        draft));
    }

    private static Jurisdiction jurisdictionOf(PriceInForce inForce) {
        return inForce.price().key().jurisdiction();
    }

    /** If the price changes during the outage, each of its days counts alike. */
    private static long averageUnits(List<List<PriceInForce>> uselessByDay) {
        return uselessByDay.stream()
                        .flatMap(List::stream)
                        .mapToLong(PriceInForce::units)
                        .sum()
                / uselessByDay.size();
    }

    /** The credit is the credited time as a share of a 30-day month, whatever the month's real length. */
    private static long centsOf(long monthlyUnits, long minutes) {
        return Money.multiplyByFraction(
                monthlyUnits, minutes, OutageCreditSchedule.MINUTES_PER_MONTH * Money.UNITS_PER_CENT);
    }

    private static void addScheduledCredit(
            ServiceTimeline timeline,
            List<List<PriceInForce>> uselessByDay,
            OutageCreditSchedule schedule,
            Interruption interruption,
            InvoiceDraft draft) {
        long minutes = schedule.creditedMinutes(interruption.minutes);
        List<PriceInForce> useless = uselessByDay.stream()
                .filter(prices -> !prices.isEmpty())
                .findFirst()
                .orElse(List.of());
        long monthlyUnits = averageUnits(uselessByDay);
        long cents = centsOf(monthlyUnits, minutes);
        if (cents > 0) {
            String what = useless.get(0).price().item().name() + (useless.size() > 1 ? " and features" : "")
                    + " out for " + describeLength(interruption.minutes);
            InvoiceLine line = new InvoiceLine(
                    timeline.item(),
                    new InvoiceLineKind(
                            InvoiceCode.OUTAGE_CREDIT,
                            jurisdictionOf(useless.get(0)),
                            describe(what, interruption.endDay),
                            QuantityUnits.DAY,
                            schedule.ref()),
                    Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, minutes, RatePeriodCalendar.MINUTES_PER_DAY),
                    -Money.divideHalfUp(monthlyUnits, 30 * Money.UNITS_PER_RATE_STEP),
                    -cents);
            draft.add(
                    divide(line, timeline, interruption.startDay, draft.month()),
                    () -> Stream.concat(
                                    useless.stream().map(inForce -> inForce.describe(interruption.startDay)),
                                    Stream.of(new Workings.Step(
                                            "credited",
                                            describeLength(interruption.minutes) + " out earns "
                                                    + describeLength(minutes) + " of a 30-day month, at an average of $"
                                                    + Money.formatCents(Money.roundToCents(monthlyUnits)) + " a month ("
                                                    + schedule.ref()
                                                    + ")")))
                            .toList());
        }
    }

    /** A credit is divided as the price that it gives back was. */
    private static InvoiceLine divide(InvoiceLine credit, ServiceTimeline timeline, int day, BillingMonth month) {
        return timeline.rows().stream()
                .map(ServiceTimeline.Row::span)
                .filter(span -> span.isInService(day))
                .findFirst()
                .map(span -> span.divide(credit, month.ofDay(day).firstDay()))
                .orElse(credit);
    }

    private static String describe(String what, int endDay) {
        return what + " until " + LocalDate.ofEpochDay(endDay);
    }

    private static String describeLength(long minutes) {
        return minutes / 60 + " h " + minutes % 60 + " min";
    }
}
