package tollbook.billing.access;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.cdr.call.Direction;
import tollbook.common.money.Money;
import tollbook.common.time.Days;
import tollbook.config.customer.Carrier;
import tollbook.config.tariff.Tariff;
import tollbook.rating.result.AccessMeter;

/** Rounds a month's time up to a whole minute for each carrier, trunk and direction, where the tariff says so. */
final class MinuteRounding {
    private record Traffic(Carrier carrier, String trunk, Direction direction) {}

    private MinuteRounding() {}

    /**
     * Returns the quantities after rounding. The added time is shared among the kinds of traffic in proportion to their
     * time, so that rounding favors no jurisdiction.
     */
    static Map<AccessUsage.Key, Long> apply(AccessUsage usage, Map<String, Tariff> tariffs) {
        Map<AccessUsage.Key, Long> rounded = new HashMap<>(usage.quantities());
        rounded.keySet().stream()
                .filter(key -> key.meter().measure() == AccessMeter.Measure.MILLIS
                        && AccessBiller.rulesFor(key, tariffs).roundsUpMinutes())
                .sorted(Comparator.comparing(AccessUsage.Key::meter, AccessMeter.ORDER))
                .collect(Collectors.groupingBy(key -> new Traffic(
                        key.carrier(), key.trunk().name(), key.meter().direction())))
                .values()
                .forEach(keys -> roundUp(keys, rounded));
        return rounded;
    }

    private static void roundUp(List<AccessUsage.Key> keys, Map<AccessUsage.Key, Long> millis) {
        long totalMillis =
                keys.stream().mapToLong(key -> millis.getOrDefault(key, 0L)).sum();
        long addedMillis = Math.floorMod(-totalMillis, Days.MILLIS_PER_MINUTE);
        // Rounding the running total, and not each share, makes the shares add up to exactly the added time.
        long runningMillis = 0;
        long sharedMillis = 0;
        for (int i = 0; addedMillis > 0 && i < keys.size(); i++) {
            runningMillis += millis.getOrDefault(keys.get(i), 0L);
            long share = Money.multiplyByFraction(addedMillis, runningMillis, totalMillis) - sharedMillis;
            millis.merge(keys.get(i), share, Long::sum);
            sharedMillis += share;
        }
    }
}
