package tollbook.importing;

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
final class Facts {
    final NavigableMap<Integer, Area> areas = new TreeMap<>();
    final Claims<Integer, Exchange> prefixes = new Claims<>();
    final Claims<Exchange, Point> points = new Claims<>();

    private final Map<Exchange, Exchange> exchanges = new HashMap<>();

    /** Where an area code is. The state is "" outside the US. */
    record Area(String state, String country) {}

    /** What LERG 8 knows of an exchange. */
    record Point(String fullName, int lata, int v, int h) {}

    /** The weight of a row: a later file beats an earlier one, and a later change beats the row that it changes. */
    record Rank(int file, long day) {
        static final long CURRENT = Long.MIN_VALUE;
    }

    /** The weightiest row for each key. */
    static final class Claims<K, V> {
        /** A code that changes hands is disconnected and established on one day. */
        private final Comparator<Claim<V>> order = Comparator.<Claim<V>>comparingInt(claim -> claim.rank.file)
                .thenComparingLong(claim -> claim.rank.day)
                .thenComparing(claim -> claim.value != null);

        private final Map<K, Claim<V>> byKey = new HashMap<>();

        private record Claim<V>(Rank rank, @Nullable V value) {}

        /** Takes a null value for a disconnection. False if a row of equal weight says otherwise. */
        boolean add(K key, Rank rank, @Nullable V value) {
            Claim<V> claim = new Claim<>(rank, value);
            Claim<V> earlier = byKey.putIfAbsent(key, claim);
            if (earlier == null) {
                return true;
            }
            int comparison = order.compare(claim, earlier);
            if (comparison > 0) {
                byKey.put(key, claim);
            }
            return comparison != 0 || Objects.equals(value, earlier.value);
        }

        @Nullable
        V get(K key) {
            Claim<V> claim = byKey.get(key);
            return claim == null ? null : claim.value;
        }

        Set<V> values() {
            return byKey.values().stream()
                    .flatMap(claim -> Stream.ofNullable(claim.value))
                    .collect(Collectors.toSet());
        }

        /** The keys in order, those that were disconnected among them. */
        Iterable<K> keys() {
            return byKey.keySet().stream().sorted().toList();
        }
    }

    /** One object for each, as a million rows name some twenty thousand. */
    Exchange exchange(String state, String name) {
        return exchanges.computeIfAbsent(new Exchange(state, name.toUpperCase(Locale.ROOT)), same -> same);
    }

    /** Takes a row that puts a prefix in an exchange or, with no exchange, disconnects it. */
    RowOutcome place(ImportedFile file, int prefix, Rank rank, @Nullable Exchange exchange) {
        return prefixes.add(prefix, rank, exchange)
                ? RowOutcome.USED
                : file.bad("prefix " + prefix + " stands on an earlier line with another rate center; remove one");
    }

    /** Service codes such as 911 and 555 are listed with no rate center, or a stand-in for one. */
    static boolean isNoPlace(String rateCenter) {
        return rateCenter.chars().allMatch(c -> c == 'X') || rateCenter.equals("DIR ASST");
    }
}
