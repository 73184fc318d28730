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

/**
 * The data read from all the source files. A prefix is held as an int. No prefix starts with 0, so the int keeps its
 * length: 304 is an area code, 304538 an office code, and 3045381 a block.
 */
final class SourceData {
    final NavigableMap<Integer, AreaCodeLocation> areaCodes = new TreeMap<>();
    final RankedRows<Integer, SourceRateCenter> prefixes = new RankedRows<>();
    final RankedRows<SourceRateCenter, Coordinates> coordinates = new RankedRows<>();

    private final Map<SourceRateCenter, SourceRateCenter> exchanges = new HashMap<>();

    /** Where an area code is. The state is "" outside the US. */
    record AreaCodeLocation(String state, String country) {}

    /** An exchange's row in LERG 8. */
    record Coordinates(String fullName, int lata, int v, int h) {}

    /**
     * Decides between two rows for the same key: a later file wins, and within a file a later change wins.
     *
     * @param file the file's index in the import
     * @param day the epoch day of an announced change, or {@link #CURRENT}, which precedes every change
     */
    record Precedence(int file, long day) {
        static final long CURRENT = Long.MIN_VALUE;
    }

    /** Keeps, for each key, the row with the highest {@link Precedence}. */
    static final class RankedRows<K, V> {
        /**
         * A code that changes hands is disconnected and established on the same day, so on a tie a value wins over
         * null.
         */
        private final Comparator<RankedRow<V>> order = Comparator.<RankedRow<V>>comparingInt(row -> row.rank.file)
                .thenComparingLong(row -> row.rank.day)
                .thenComparing(row -> row.value != null);

        private final Map<K, RankedRow<V>> byKey = new HashMap<>();

        private record RankedRow<V>(
                Precedence rank, @Nullable V value) {}

        /** Adds a row; a null value is a disconnection. Returns false if a row of equal precedence disagrees. */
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

        /** The keys in order, including disconnected keys. */
        Iterable<K> keys() {
            return byKey.keySet().stream().sorted().toList();
        }
    }

    /** The one shared object for an exchange, as a million rows name only some twenty thousand exchanges. */
    SourceRateCenter exchange(String state, String name) {
        return exchanges.computeIfAbsent(new SourceRateCenter(state, name.toUpperCase(Locale.ROOT)), same -> same);
    }

    /** Adds a row that puts a prefix in an exchange. A null exchange disconnects the prefix. */
    RowOutcome addPrefix(ImportedFile file, int prefix, Precedence precedence, @Nullable SourceRateCenter exchange) {
        return prefixes.add(prefix, precedence, exchange)
                ? RowOutcome.USED
                : file.rejectRow(
                        "prefix " + prefix + " stands on an earlier line with another rate center; remove one");
    }

    /** Service codes such as 911 and 555 are listed with a blank rate center, or a placeholder such as XXXXXXXXXX. */
    static boolean isNonGeographic(String rateCenter) {
        return rateCenter.chars().allMatch(c -> c == 'X') || rateCenter.equals("DIR ASST");
    }
}
