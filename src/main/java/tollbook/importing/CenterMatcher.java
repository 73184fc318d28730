package tollbook.importing;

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
final class CenterMatcher {
    private final Facts facts;
    private final Tables tables;
    private final Changes changes;
    private final NavigableSet<Exchange> exchanges = new TreeSet<>();
    private final Map<Exchange, String> matches = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private CenterMatcher(Facts facts, Tables tables, Changes changes) {
        this.facts = facts;
        this.tables = tables;
        this.changes = changes;
    }

    /** The name in rate-centers.csv of each exchange that has one. */
    static Map<Exchange, String> match(Facts facts, Tables tables, Changes changes) {
        CenterMatcher matcher = new CenterMatcher(facts, tables, changes);
        matcher.exchanges.addAll(facts.prefixes.values());
        facts.points.keys().forEach(matcher.exchanges::add);
        matcher.matchByName(exchange -> matcher.fullName(exchange) + " " + exchange.name());
        matcher.matchByName(Exchange::name);
        matcher.matchByName(matcher::fullName);
        matcher.matchByPrefixes();
        return matcher.matches;
    }

    private String fullName(Exchange exchange) {
        Facts.Point point = facts.points.get(exchange);
        return point == null ? exchange.name() : point.fullName();
    }

    private void matchByName(Function<Exchange, String> spelling) {
        Map<String, String> byKey = new HashMap<>();
        tables.centers.keySet().stream()
                .filter(name -> !taken.contains(name))
                .forEach(name -> byKey.putIfAbsent(Names.key(name), name));
        for (Exchange exchange : exchanges) {
            String name = matches.containsKey(exchange)
                    ? null
                    : byKey.get(Names.key(exchange.state() + "/" + spelling.apply(exchange)));
            if (name != null && taken.add(name)) {
                matches.put(exchange, name);
            }
        }
    }

    /** Two are the same if each has most of the other's prefixes, of those that both the sources and the table list. */
    private void matchByPrefixes() {
        Map<Exchange, Map<String, Integer>> votes = new HashMap<>();
        Map<String, Integer> votesByName = new HashMap<>();
        tables.prefixes.forEach((prefix, row) -> {
            Exchange exchange = facts.prefixes.get(prefix);
            if (exchange != null && !row.center().isEmpty() && row.state().equals(exchange.state())) {
                votes.computeIfAbsent(exchange, key -> new HashMap<>()).merge(row.center(), 1, Integer::sum);
                votesByName.merge(row.center(), 1, Integer::sum);
            }
        });
        for (Exchange exchange : exchanges) {
            Map<String, Integer> own = votes.get(exchange);
            if (own == null || matches.containsKey(exchange)) {
                continue;
            }
            String name = Collections.max(own.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            int shared = own.getOrDefault(name, 0);
            int all = own.values().stream().mapToInt(Integer::intValue).sum();
            // One prefix alone may have moved, or have been typed wrongly.
            boolean backed = shared > 1 || Names.abbreviates(exchange.toString(), name);
            if (backed
                    && 2 * shared > Math.max(all, votesByName.getOrDefault(name, 0))
                    && !isInAnotherLata(exchange, name)
                    && taken.add(name)) {
                matches.put(exchange, name);
                changes.note(Changes.Topic.MATCHED_BY_PREFIXES, exchange + " is " + name);
            }
        }
    }

    private boolean isInAnotherLata(Exchange exchange, String name) {
        Facts.Point point = facts.points.get(exchange);
        return point != null
                && point.lata()
                        != LergReader.wholeLata(
                                Objects.requireNonNull(tables.centers.get(name)).lata());
    }
}
