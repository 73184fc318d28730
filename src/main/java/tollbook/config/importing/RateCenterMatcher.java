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

/**
 * Matches the sources' exchanges, one to one, with the rate centers already in the tables. Tariffs refer to rate
 * centers by name, so an import must keep the table's name although a source abbreviates it. Names are tried first,
 * then shared prefixes.
 */
final class RateCenterMatcher {
    private final SourceData sourceData;
    private final EditableNumberingTables tables;
    private final ImportChanges changes;
    private final NavigableSet<SourceRateCenter> exchanges = new TreeSet<>();
    private final Map<SourceRateCenter, String> matches = new HashMap<>();
    private final Set<String> matchedNames = new HashSet<>();

    private RateCenterMatcher(SourceData sourceData, EditableNumberingTables tables, ImportChanges changes) {
        this.sourceData = sourceData;
        this.tables = tables;
        this.changes = changes;
    }

    /** For each exchange that has a match, its name in rate-centers.csv. */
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
        SourceData.Coordinates coordinates = sourceData.coordinates.get(exchange);
        return coordinates == null ? exchange.name() : coordinates.fullName();
    }

    private void matchByName(Function<SourceRateCenter, String> spelling) {
        Map<String, String> byKey = new HashMap<>();
        tables.centers.keySet().stream()
                .filter(name -> !matchedNames.contains(name))
                .forEach(name -> byKey.putIfAbsent(RateCenterNames.comparisonKey(name), name));
        for (SourceRateCenter exchange : exchanges) {
            String name = matches.containsKey(exchange)
                    ? null
                    : byKey.get(RateCenterNames.comparisonKey(exchange.state() + "/" + spelling.apply(exchange)));
            if (name != null && matchedNames.add(name)) {
                matches.put(exchange, name);
            }
        }
    }

    /**
     * Matches an exchange with a rate center if each has more than half of the other's prefixes. Only prefixes that are
     * in both the sources and the table count.
     */
    private void matchByPrefixes() {
        Map<SourceRateCenter, Map<String, Integer>> sharedPrefixCounts = new HashMap<>();
        Map<String, Integer> prefixCountByCenter = new HashMap<>();
        tables.prefixes.forEach((prefix, row) -> {
            SourceRateCenter exchange = sourceData.prefixes.get(prefix);
            if (exchange != null && !row.center().isEmpty() && row.state().equals(exchange.state())) {
                sharedPrefixCounts
                        .computeIfAbsent(exchange, key -> new HashMap<>())
                        .merge(row.center(), 1, Integer::sum);
                prefixCountByCenter.merge(row.center(), 1, Integer::sum);
            }
        });
        for (SourceRateCenter exchange : exchanges) {
            Map<String, Integer> countByCenter = sharedPrefixCounts.get(exchange);
            if (countByCenter == null || matches.containsKey(exchange)) {
                continue;
            }
            String name = Collections.max(countByCenter.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            int shared = countByCenter.getOrDefault(name, 0);
            int total =
                    countByCenter.values().stream().mapToInt(Integer::intValue).sum();
            // A single shared prefix may have moved or been mistyped, so then the names must agree too.
            boolean corroborated = shared > 1 || RateCenterNames.abbreviates(exchange.toString(), name);
            if (corroborated
                    && 2 * shared > Math.max(total, prefixCountByCenter.getOrDefault(name, 0))
                    && !isInAnotherLata(exchange, name)
                    && matchedNames.add(name)) {
                matches.put(exchange, name);
                changes.note(ImportChanges.Topic.MATCHED_BY_PREFIXES, exchange + " is " + name);
            }
        }
    }

    private boolean isInAnotherLata(SourceRateCenter exchange, String name) {
        SourceData.Coordinates coordinates = sourceData.coordinates.get(exchange);
        return coordinates != null
                && coordinates.lata()
                        != LergReader.wholeLata(
                                Objects.requireNonNull(tables.centers.get(name)).lata());
    }
}
