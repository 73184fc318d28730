package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;

/**
 * How the price of calls to one prefix differs between two decks. Each side is what a call would get, which may come
 * from a shorter prefix.
 *
 * @param origin the prefix of the callers that this is for, or "" for all others
 * @param jurisdiction {@link Jurisdiction#NONE} if the change is the same for all
 * @param before null if the call has no price
 */
public record DeckChange(
        String prefix,
        String origin,
        String destination,
        Jurisdiction jurisdiction,
        @Nullable Side before,
        @Nullable Side after) {

    private static final List<Jurisdiction> NORTH_AMERICAN =
            List.of(Jurisdiction.INTERSTATE, Jurisdiction.INTRASTATE, Jurisdiction.UNKNOWN, Jurisdiction.INTERNATIONAL);
    /** By the price of a minute, then of the first increment, and then by the fee. */
    private static final Comparator<Side> BY_PRICE = Comparator.<Side>comparingLong(
                    side -> side.prices().laterUnitsPerMinute())
            .thenComparingLong(side -> side.prices().firstUnitsPerMinute())
            .thenComparingLong(Side::connectFeeUnits);

    /** One deck's price, with the prefix that gives it. */
    public record Side(String prefix, Rate.MinutePrices prices, long connectFeeUnits, Rate.Increments increments) {}

    /** What happens to the prefix itself. */
    public enum Code {
        KEPT,
        NEW,
        DROPPED
    }

    /** What happens to the price of a call. */
    public enum Effect {
        UNPRICED,
        INCREASE,
        DECREASE,
        INCREMENTS,
        PRICED,
        SAME
    }

    private record Key(long prefix, long origin) {}

    /** The changes between two decks, each as it stands on its {@link RateDeck#lastChangeDay}, in order of prefix. */
    public static List<DeckChange> between(RateDeck older, RateDeck newer) {
        int oldDay = older.lastChangeDay();
        int newDay = newer.lastChangeDay();
        Set<Key> keys = new HashSet<>();
        Stream.concat(older.table.entries.stream(), newer.table.entries.stream())
                .forEach(entry -> entry.line().origins().forEach(origin -> keys.add(new Key(entry.key(), origin))));
        List<DeckChange> changes = new ArrayList<>();
        for (Key key : keys) {
            changes.addAll(of(
                    key,
                    older.findByKeys(key.prefix, key.origin, oldDay),
                    newer.findByKeys(key.prefix, key.origin, newDay)));
        }
        changes.sort(Comparator.comparing(DeckChange::prefix).thenComparing(DeckChange::origin));
        return changes;
    }

    private static List<DeckChange> of(Key key, RateDeck.@Nullable Row before, RateDeck.@Nullable Row after) {
        String prefix = DeckPrefixes.format(key.prefix);
        String origin = DeckPrefixes.format(key.origin);
        RateDeck.Row named = after != null && (before == null || after.prefix().equals(prefix)) ? after : before;
        String destination = named == null ? "" : named.destination();
        List<DeckChange> all = (DeckPrefixes.isNorthAmerican(key.prefix)
                        ? NORTH_AMERICAN
                        : List.of(Jurisdiction.INTERNATIONAL))
                .stream()
                        .map(kind -> new DeckChange(
                                prefix, origin, destination, kind, sideOf(before, kind), sideOf(after, kind)))
                        .toList();
        DeckChange first = all.get(0);
        boolean isUniform = all.stream()
                .allMatch(other ->
                        Objects.equals(other.before, first.before) && Objects.equals(other.after, first.after));
        return (isUniform
                        ? Stream.of(new DeckChange(
                                prefix, origin, destination, Jurisdiction.NONE, first.before, first.after))
                        : all.stream())
                .filter(change -> change.code() != Code.KEPT || change.effect() != Effect.SAME)
                .toList();
    }

    private static @Nullable Side sideOf(RateDeck.@Nullable Row row, Jurisdiction jurisdiction) {
        Rate.Timed rate = row == null ? null : row.rateFor(jurisdiction);
        return row == null || rate == null
                ? null
                : new Side(
                        row.prefix(),
                        rate.pricesByPeriod().get(0),
                        rate.limits().connectFeeUnits(),
                        rate.increments());
    }

    public Code code() {
        boolean wasListed = before != null && before.prefix.equals(prefix);
        boolean isListed = after != null && after.prefix.equals(prefix);
        return wasListed == isListed ? Code.KEPT : isListed ? Code.NEW : Code.DROPPED;
    }

    public Effect effect() {
        if (before == null || after == null) {
            return before != null ? Effect.UNPRICED : after != null ? Effect.PRICED : Effect.SAME;
        }
        int order = BY_PRICE.compare(after, before);
        if (order != 0) {
            return order > 0 ? Effect.INCREASE : Effect.DECREASE;
        }
        return before.increments.equals(after.increments) ? Effect.SAME : Effect.INCREMENTS;
    }
}
