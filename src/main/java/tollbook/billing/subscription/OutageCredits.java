package tollbook.billing.subscription;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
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
public final class OutageCredits {

    private static final Map<MonthlyPrice.Role, BillingRules.OutageSubject> SCHEDULE_BY_ROLE = Map.of(
            MonthlyPrice.Role.PLAN, BillingRules.OutageSubject.PLAN,
            MonthlyPrice.Role.TOLL_PLAN, BillingRules.OutageSubject.TOLL_PLAN,
            MonthlyPrice.Role.SERVICE, BillingRules.OutageSubject.SERVICE);

    private OutageCredits() {}

    /** One outage, or several that a tariff counts as one. */
    private record Interruption(long fromMillis, long minutes, int endDay) {}

    /**
     * Adds the credits for one line or service. {@code outages} must hold its outages of every period, because an
     * outage just outside this period may count as one with an outage inside.
     */
    public static void add(
            ServiceSpan span, List<AccountItems.Outage> outages, BillingMonth month, List<InvoiceLine> out) {
        List<AccountItems.Outage> scheduled = new ArrayList<>();
        for (AccountItems.Outage outage : outages) {
            if (outage.agreedUnits() == null) {
                scheduled.add(outage);
            } else if (month.contains(outage.endDay())) {
                InvoiceLineKind kind = new InvoiceLineKind(
                        InvoiceCode.OUTAGE_CREDIT,
                        Jurisdiction.NONE,
                        describe("Outage", outage.endDay()),
                        QuantityUnits.CREDIT,
                        "outages.csv");
                out.add(InvoiceLine.lumpSum(span.item(), kind, -Money.roundToCents(outage.agreedUnits())));
            }
        }
        scheduled.sort(Comparator.comparingLong(AccountItems.Outage::fromMillis));
        SubscriptionTerms terms = span.termsAtEndOf(month);
        for (MonthlyPrice price : terms.monthlyPrices()) {
            BillingRules.OutageSubject what = SCHEDULE_BY_ROLE.get(price.role());
            OutageCreditSchedule schedule =
                    what == null ? null : terms.rules().outages().get(what);
            if (schedule != null) {
                merge(scheduled, schedule).stream()
                        .filter(interruption -> month.contains(interruption.endDay))
                        .forEach(interruption -> addScheduledCredit(span, price, schedule, interruption, out));
            }
        }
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
                merged.set(mergeInto, new Interruption(first.fromMillis, first.minutes + minutes, outage.endDay()));
            } else {
                mergeInto = longEnoughToMerge ? merged.size() : mergeInto;
                merged.add(new Interruption(outage.fromMillis(), minutes, outage.endDay()));
            }
        }
        return merged;
    }

    private static void addScheduledCredit(
            ServiceSpan span,
            MonthlyPrice price,
            OutageCreditSchedule schedule,
            Interruption interruption,
            List<InvoiceLine> out) {
        // The credit is the credited time as a share of a 30-day month, whatever the month's real length.
        long minutes = schedule.creditedMinutes(interruption.minutes);
        long monthlyUnits = price.unitsForLines().applyAsLong(1);
        long cents = Money.multiplyByFraction(
                monthlyUnits, minutes, OutageCreditSchedule.MINUTES_PER_MONTH * Money.UNITS_PER_CENT);
        if (cents > 0 && cents >= Money.roundToCents(schedule.minCreditUnits())) {
            String what = price.item().name() + " out for " + interruption.minutes / 60 + " h "
                    + interruption.minutes % 60 + " min";
            out.add(new InvoiceLine(
                    span.item(),
                    new InvoiceLineKind(
                            InvoiceCode.OUTAGE_CREDIT,
                            Jurisdiction.NONE,
                            describe(what, interruption.endDay),
                            QuantityUnits.DAY,
                            schedule.ref()),
                    Money.multiplyByFraction(InvoiceLine.QUANTITY_ONE, minutes, RatePeriodCalendar.MINUTES_PER_DAY),
                    -Money.divideHalfUp(monthlyUnits, 30 * Money.UNITS_PER_RATE_STEP),
                    -cents));
        }
    }

    private static String describe(String what, int endDay) {
        return what + " until " + LocalDate.ofEpochDay(endDay);
    }
}
