package tollbook.config.importing;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Pairs the sources' exchanges, one to one, with the rate centers that the tables have and the tariffs name. */
final class RateCenterMatcher {
    private final SourceData sourceData;
    private final EditableNumberingTables tables;
    private final ImportChanges changes;
    private final NavigableSet<SourceRateCenter> exchanges = new TreeSet<>();
    private final Map<SourceRateCenter, String> matches = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private RateCenterMatcher(SourceData sourceData, EditableNumberingTables tables, ImportChanges changes) {
        this.sourceData = sourceData;
        this.tables = tables;
        this.changes = changes;
    }

    /** The name in rate-centers.csv of each exchange that has one. */
    static Map<SourceRateCenter, String> match(
            SourceData sourceData, EditableNumberingTables tables, ImportChanges changes) {
        RateCenterMatcher matcher = new RateCenterMatcher(sourceData, tables, changes);
        matcher.exchanges.addAll(sourceData.prefixes.values());
        sourceData.coordinates.keys().forEach(matcher.exchanges::add);
        matcher.matchByName(exchange -> matcher.fullName(exchange) + " " + exchange.name());
        matcher.matchByName(SourceRateCenter::name);
        matcher.matchByName(matcher::fullName);
        matcher.matchByPrefixes();
        return matcher.matches;
    }

    private String fullName(SourceRateCenter exchange) {
        SourceData.Coordinates point = sourceData.coordinates.get(exchange);
        return point == null ? exchange.name() : point.fullName();
    }

    private void matchByName(Function<SourceRateCenter, String> spelling) {
        Map<String, String> byKey = new HashMap<>();
        tables.centers.keySet().stream()
                .filter(name -> !taken.contains(name))
                .forEach(name -> byKey.putIfAbsent(RateCenterNames.comparisonKey(name), name));
        for (SourceRateCenter exchange : exchanges) {
            String name = matches.containsKey(exchange)
                    ? null
                    : byKey.get(RateCenterNames.comparisonKey(exchange.state() + "/" + spelling.apply(exchange)));
            if (name != null && taken.add(name)) {
                matches.put(exchange, name);
            }
        }
    }

    /** Two are the same if each has most of the other's prefixes, of those that both the sources and the table list. */
    private void matchByPrefixes() {
        Map<SourceRateCenter, Map<String, Integer>> votes = new HashMap<>();
        Map<String, Integer> votesByName = new HashMap<>();
        tables.prefixes.forEach((prefix, row) -> {
            SourceRateCenter exchange = sourceData.prefixes.get(prefix);
            if (exchange != null && !row.center().isEmpty() && row.state().equals(exchange.state())) {
                votes.computeIfAbsent(exchange, key -> new HashMap<>()).merge(row.center(), 1, Integer::sum);
                votesByName.merge(row.center(), 1, Integer::sum);
            }
        });
        for (SourceRateCenter exchange : exchanges) {
            Map<String, Integer> own = votes.get(exchange);
            if (own == null || matches.containsKey(exchange)) {
                continue;
            }
            String name = Collections.max(own.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            int shared = own.getOrDefault(name, 0);
            int all = own.values().stream().mapToInt(Integer::intValue).sum();
            // One prefix alone may have moved, or have been typed wrongly.
            boolean backed = shared > 1 || RateCenterNames.abbreviates(exchange.toString(), name);
            if (backed
                    && 2 * shared > Math.max(all, votesByName.getOrDefault(name, 0))
                    && !isInAnotherLata(exchange, name)
                    && taken.add(name)) {
                matches.put(exchange, name);
                changes.note(ImportChanges.Topic.MATCHED_BY_PREFIXES, exchange + " is " + name);
            }
        }
    }

    private boolean isInAnotherLata(SourceRateCenter exchange, String name) {
        SourceData.Coordinates point = sourceData.coordinates.get(exchange);
        return point != null
                && point.lata()
                        != LergReader.wholeLata(
                                Objects.requireNonNull(tables.centers.get(name)).lata());
    }
}
