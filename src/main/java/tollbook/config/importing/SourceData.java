package tollbook.config.importing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the sources say. A prefix is held as a number, whose size tells its length as it starts with 2 to 9. */
final class SourceData {
    final NavigableMap<Integer, AreaCodeLocation> areas = new TreeMap<>();
    final RankedRows<Integer, SourceRateCenter> prefixes = new RankedRows<>();
    final RankedRows<SourceRateCenter, Coordinates> coordinates = new RankedRows<>();

    private final Map<SourceRateCenter, SourceRateCenter> exchanges = new HashMap<>();

    /** Where an area code is. The state is "" outside the US. */
    record AreaCodeLocation(String state, String country) {}

    /** What LERG 8 knows of an exchange. */
    record Coordinates(String fullName, int lata, int v, int h) {}

    /** The weight of a row: a later file beats an earlier one, and a later change beats the row that it changes. */
    record Precedence(int file, long day) {
        static final long CURRENT = Long.MIN_VALUE;
    }

    /** The weightiest row for each key. */
    static final class RankedRows<K, V> {
        /** A code that changes hands is disconnected and established on one day. */
        private final Comparator<RankedRow<V>> order = Comparator.<RankedRow<V>>comparingInt(row -> row.rank.file)
                .thenComparingLong(row -> row.rank.day)
                .thenComparing(row -> row.value != null);

        private final Map<K, RankedRow<V>> byKey = new HashMap<>();

        private record RankedRow<V>(
                Precedence rank, @Nullable V value) {}

        /** Takes a null value for a disconnection. False if a row of equal weight says otherwise. */
        boolean add(K key, Precedence precedence, @Nullable V value) {
            RankedRow<V> row = new RankedRow<>(precedence, value);
            RankedRow<V> earlier = byKey.putIfAbsent(key, row);
            if (earlier == null) {
                return true;
            }
            int comparison = order.compare(row, earlier);
            if (comparison > 0) {
                byKey.put(key, row);
            }
            return comparison != 0 || Objects.equals(value, earlier.value);
        }

        @Nullable
        V get(K key) {
            RankedRow<V> row = byKey.get(key);
            return row == null ? null : row.value;
        }

        Set<V> values() {
            return byKey.values().stream()
                    .flatMap(row -> Stream.ofNullable(row.value))
                    .collect(Collectors.toSet());
        }

        /** The keys in order, those that were disconnected among them. */
        Iterable<K> keys() {
            return byKey.keySet().stream().sorted().toList();
        }
    }

    /** One object for each, as a million rows name some twenty thousand. */
    SourceRateCenter exchange(String state, String name) {
        return exchanges.computeIfAbsent(new SourceRateCenter(state, name.toUpperCase(Locale.ROOT)), same -> same);
    }

    /** Takes a row that puts a prefix in an exchange or, with no exchange, disconnects it. */
    RowOutcome addPrefix(ImportedFile file, int prefix, Precedence precedence, @Nullable SourceRateCenter exchange) {
        return prefixes.add(prefix, precedence, exchange)
                ? RowOutcome.USED
                : file.rejectRow(
                        "prefix " + prefix + " stands on an earlier line with another rate center; remove one");
    }

    /** Service codes such as 911 and 555 are listed with no rate center, or a stand-in for one. */
    static boolean isNonGeographic(String rateCenter) {
        return rateCenter.chars().allMatch(c -> c == 'X') || rateCenter.equals("DIR ASST");
    }
}
