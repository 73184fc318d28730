package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;

/**
 * A part of one monthly price, and the days of a month on which it applied. A price that never changes is one layer. If 23
 * channels become 46 on the 16th, one layer of 23 has all the days, and another has those from the 16th.
 * @param stretches the days on which the price reached this layer, in order
 */
record PriceLayer(long units, List<Stretch> stretches) {
    /** Days on which a price stays the same. {@code units} adds up the rows that have it, of which {@code inForce} is one. */
    record Stretch(int firstDay, int lastDay, long units, PriceInForce inForce) {
        Stretch plus(Stretch other) {
            return new Stretch(firstDay, lastDay, units + other.units, inForce);
        }
    }

    /** The layers of each price that a service had in a month, up to a day. */
    static Map<MonthlyPrice.Key, List<PriceLayer>> of(
            ServiceTimeline timeline, BillingMonth month, int lastDay, LineCounts lines) {
        SortedSet<Integer> ends = new TreeSet<>(timeline.changesIn(month).headSet(lastDay + 1));
        ends.add(lastDay + 1);
        Map<MonthlyPrice.Key, List<Stretch>> stretches = new LinkedHashMap<>();
        int from = month.firstDay();
        for (int next : ends) {
            Map<MonthlyPrice.Key, Stretch> now = new LinkedHashMap<>();
            for (PriceInForce inForce : PriceInForce.on(from, month.firstDay(), timeline, lines)) {
                now.merge(inForce.price().key(), new Stretch(from, next - 1, inForce.units(), inForce), Stretch::plus);
            }
            now.forEach((key, stretch) ->
                    stretches.computeIfAbsent(key, unused -> new ArrayList<>()).add(stretch));
            from = next;
        }
        Map<MonthlyPrice.Key, List<PriceLayer>> layers = new LinkedHashMap<>();
        stretches.forEach((key, ofPrice) -> layers.put(key, layersOf(ofPrice)));
        return layers;
    }

    private static List<PriceLayer> layersOf(List<Stretch> stretches) {
        List<PriceLayer> layers = new ArrayList<>();
        long below = 0;
        for (long level : stretches.stream()
                .mapToLong(Stretch::units)
                .filter(units -> units > 0)
                .distinct()
                .sorted()
                .toArray()) {
            layers.add(new PriceLayer(
                    level - below,
                    stretches.stream().filter(stretch -> stretch.units >= level).toList()));
            below = level;
        }
        return layers;
    }

    int days() {
        return stretches.stream()
                .mapToInt(stretch -> stretch.lastDay - stretch.firstDay + 1)
                .sum();
    }

    int lastDay() {
        return stretches.get(stretches.size() - 1).lastDay;
    }

    boolean wasBilledInAdvance(BillingMonth month) {
        return stretches.get(0).firstDay == month.firstDay()
                && stretches.get(0).inForce.isBilledInAdvance();
    }

    /** The stretch in which the price reached this layer and no higher. */
    Stretch cheapestStretch() {
        return stretches.stream().min(Comparator.comparingLong(Stretch::units)).orElseThrow();
    }

    String describeDays() {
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
