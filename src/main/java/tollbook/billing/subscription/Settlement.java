package tollbook.billing.subscription;

import java.util.ArrayList;
import tollbook.common.time.Days;
import tollbook.common.time.BillingMonth;
import java.util.SortedSet;
import java.util.Comparator;
import tollbook.config.tariff.BillingRules;
import tollbook.billing.invoice.Workings;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.common.money.Money;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.List;

/**
 * Settles the past month: what each price turned out to cost, less what was billed for it in advance. For example, a $30
 * line that starts on 21 November owes $10 on November's bill. If it ends on 10 March, March's bill gives back $20.
 *
 * <p>Only what starts or stops is prorated. If 23 channels become 46 on the 16th, 23 cost one month, and 23 are prorated.
 */
final class Settlement {
    private final ServiceTimeline timeline;
    private final InvoiceDraft draft;

    /** Days on which a price stays the same. {@code units} adds up the rows that have it, of which {@code inForce} is one. */
    private record Stretch(int firstDay, int lastDay, long units, PriceInForce inForce) {
        Stretch plus(Stretch other) {
            return new Stretch(firstDay, lastDay, units + other.units, inForce);
        }
    }

    private Settlement(ServiceTimeline timeline, InvoiceDraft draft) {
        this.timeline = timeline;
        this.draft = draft;
    }

    static void add(ServiceTimeline timeline, LineCounts lines, InvoiceDraft draft) {
        BillingMonth month = draft.month();
        if (month.overlapDays(timeline.firstDay(), timeline.lastDay()) == 0) {
            return;
        }
        SortedSet<Integer> changes = timeline.changesIn(month);
        if (changes.isEmpty() && timeline.lastDay() > month.lastDay() && !isInArrears(timeline, month.firstDay())) {
            return;
        }
        changes.add(month.lastDay() + 1);
        Map<MonthlyPrice.Key, List<Stretch>> byPrice = new LinkedHashMap<>();
        int from = month.firstDay();
        for (int next : changes) {
            Map<MonthlyPrice.Key, Stretch> now = new LinkedHashMap<>();
            for (PriceInForce inForce : PriceInForce.on(from, month.firstDay(), timeline, lines)) {
                now.merge(inForce.price().key(), new Stretch(from, next - 1, inForce.units(), inForce), Stretch::plus);
            }
            now.forEach((key, stretch) -> byPrice.computeIfAbsent(key, unused -> new ArrayList<>()).add(stretch));
            from = next;
        }
        byPrice.values().forEach(new Settlement(timeline, draft)::settle);
    }

    private static boolean isInArrears(ServiceTimeline timeline, int day) {
        for (ServiceTimeline.Row row : timeline.rows()) {
            if (row.span().isInService(day) && row.span().terms().on(day).plan().billedInArrears()) {
                return true;
            }
        }
        return false;
    }

    /** Bills one price in layers: the lowest amount for all its days, and each step up for the days that reach it. */
    private void settle(List<Stretch> stretches) {
        BillingMonth month = draft.month();
        Stretch first = stretches.get(0);
        Stretch last = stretches.get(stretches.size() - 1);
        long paidUnits = first.firstDay == month.firstDay() && first.inForce.isBilledInAdvance() ? first.units : 0;
        long below = 0;
        for (long level : stretches.stream().mapToLong(Stretch::units).filter(units -> units > 0).distinct().sorted().toArray()) {
            List<Stretch> reaching = stretches.stream().filter(stretch -> stretch.units >= level).toList();
            boolean isLastServed = last.lastDay == timeline.lastDay() && level <= last.units;
            addLayer(reaching, level - below, level <= paidUnits, isLastServed);
            below = level;
        }
    }

    private void addLayer(List<Stretch> stretches, long units, boolean paidInAdvance, boolean isLastServed) {
        Stretch shown = stretches.stream().min(Comparator.comparingLong(Stretch::units)).orElseThrow();
        BillingRules rules = shown.inForce.terms().rules();
        MonthFraction served = MonthFraction.of(draft.month(), stretches.stream().mapToInt(stretch -> stretch.lastDay - stretch.firstDay + 1).sum(), rules);
        MonthFraction.Share paid = (paidInAdvance ? MonthFraction.WHOLE : MonthFraction.NONE).of(units);
        MonthFraction.Share topUp = isLastServed ? MinimumMonth.topUp(timeline, draft.month(), rules, units) : MonthFraction.Share.NONE;
        MonthFraction.Share owed = served.of(units).plus(topUp).minus(paid);
        if (owed.cents() == 0) {
            return;
        }
        MonthlyPrice price = shown.inForce.price();
        long eachUnits = shown.inForce.units() / price.count();
        int count = price.role() == MonthlyPrice.Role.SERVICE && eachUnits > 0 && units % eachUnits == 0 ? (int) (units / eachUnits) : 1;
        draft.add(price.toLine(timeline.item(), price.proratedKind(), owed.monthMillionths(), units, count, owed.cents()), () -> {
            List<Workings.Step> steps = new ArrayList<>(List.of(shown.inForce.describe(shown.firstDay)));
            if (units != shown.units) {
                steps.add(new Workings.Step("change", "$" + Money.formatUnits(units) + " of that started or stopped in the month, and only that is prorated"));
            }
            steps.add(new Workings.Step("served", describeDays(stretches) + ": " + served + " costs $" + Money.formatCents(served.of(units).cents())));
            if (topUp.cents() != 0) {
                steps.add(new Workings.Step("minimum", "the service ran from " + Days.describe(timeline.firstDay(), timeline.lastDay()) + ", and pays one month: $" + Money.formatCents(topUp.cents()) + " more"));
            }
            steps.add(new Workings.Step("paid", paidInAdvance ? "$" + Money.formatCents(paid.cents()) + " in advance" : "nothing in advance"));
            return steps;
        });
    }

    private static String describeDays(List<Stretch> stretches) {
        List<String> runs = new ArrayList<>();
        for (int first = 0, i = 0; i < stretches.size(); i++) {
            if (i + 1 == stretches.size() || stretches.get(i + 1).firstDay > stretches.get(i).lastDay + 1) {
                runs.add(Days.describe(stretches.get(first).firstDay, stretches.get(i).lastDay));
                first = i + 1;
            }
        }
        return String.join(" and ", runs);
    }
}
