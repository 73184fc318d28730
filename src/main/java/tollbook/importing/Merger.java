package tollbook.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tollbook.importing.Changes.Topic;
import tollbook.importing.Tables.Center;
import tollbook.importing.Tables.Row;

/** Lays the sources over the tables. No row is removed, and no number loses its rate center. */
final class Merger {
    private final Facts facts;
    private final Tables tables;
    private final ImportOptions options;
    private final Changes changes;
    private final Map<Exchange, String> names;
    private final Set<String> knownToSources;

    private Merger(Facts facts, Tables tables, ImportOptions options, Changes changes) {
        this.facts = facts;
        this.tables = tables;
        this.options = options;
        this.changes = changes;
        names = CenterMatcher.match(facts, tables, changes);
        knownToSources = new HashSet<>(names.values());
    }

    static void merge(Facts facts, Tables tables, ImportOptions options, Changes changes) {
        Merger merger = new Merger(facts, tables, options, changes);
        facts.points.keys().forEach(merger::mergeCenter);
        facts.areas.forEach(merger::mergeArea);
        // In order of size, so that a block finds its code's new row.
        facts.prefixes.keys().forEach(merger::mergePrefix);
    }

    private void mergeCenter(Exchange exchange) {
        Facts.Point point = facts.points.get(exchange);
        String name = names.get(exchange);
        String zone = options.zoneOf(exchange.state());
        if (point == null) {
            return;
        }
        if (name != null) {
            Center old = Objects.requireNonNull(tables.centers.get(name));
            Center updated = new Center(point.lata(), point.v(), point.h(), old.zone(), old.others());
            tables.centers.put(name, updated);
            if (!updated.equals(old)) {
                changes.note(Topic.CHANGED_CENTER, name + ": " + old + " becomes " + updated);
            }
        } else if (zone == null) {
            changes.note(Topic.NO_ZONE, exchange.toString());
        } else {
            name = newName(exchange, point);
            names.put(exchange, name);
            knownToSources.add(name);
            tables.centers.put(name, new Center(point.lata(), point.v(), point.h(), zone, List.of()));
            if (States.zone(exchange.state()) == null) {
                changes.note(Topic.ASSUMED_ZONE, name + ": " + zone);
            }
        }
    }

    /** Two exchanges of a state may have one full name, but not one short name. */
    private String newName(Exchange exchange, Facts.Point point) {
        String name = exchange.state() + "/"
                + Names.titleCase(point.fullName().isEmpty() ? exchange.name() : point.fullName());

        while (tables.centers.containsKey(name)) {
            name += " (" + exchange.name() + ")";
        }
        return name;
    }

    private void mergeArea(int areaCode, Facts.Area area) {
        Row old = tables.prefixes.get(areaCode);
        boolean agrees = old != null
                && old.country().equals(area.country())
                && (area.state().isEmpty() || old.state().equals(area.state()));
        if (old != null && !agrees && !old.center().isEmpty()) {
            changes.note(
                    Topic.KEPT_PREFIX, areaCode + " is in " + old + ", not " + area.state() + " " + area.country());
        } else if (!agrees) {
            put(areaCode, "", area.state(), area.country());
        }
    }

    private void mergePrefix(int prefix) {
        Exchange exchange = facts.prefixes.get(prefix);
        boolean listed = tables.prefixes.containsKey(prefix);
        if (exchange == null) {
            if (listed) {
                changes.note(Topic.DISCONNECTED, Integer.toString(prefix));
            }
            return;
        }
        // Nearly every block is where its code is, and needs no row.
        if (!listed && Tables.isBlock(prefix) && exchange.equals(facts.prefixes.get(prefix / 10))) {
            return;
        }
        String name = names.getOrDefault(exchange, "");
        if (name.isEmpty() && facts.points.get(exchange) == null) {
            changes.note(Topic.NO_POINT, exchange.toString());
        }
        int areaCode = prefix / (Tables.isBlock(prefix) ? 10_000 : 1000);
        if (!tables.prefixes.containsKey(areaCode)) {
            changes.note(Topic.NO_AREA_CODE, Integer.toString(areaCode));
        }
        Row old = tables.rowFor(prefix);
        // An unmatched rate center may be this very exchange under the name that a tariff uses.
        if (old != null && !old.center().isEmpty() && (name.isEmpty() || !knownToSources.contains(old.center()))) {
            changes.note(Topic.KEPT_PREFIX, prefix + " is in " + old + ", not " + exchange);
        } else {
            put(prefix, name, exchange.state(), "US");
        }
    }

    private void put(int prefix, String center, String state, String country) {
        Row old = tables.prefixes.get(prefix);
        Row row = new Row(center, state, country, old == null ? List.of() : old.others());
        tables.prefixes.put(prefix, row);
        if (old != null && !old.equals(row)) {
            changes.note(Topic.CHANGED_PREFIX, prefix + ": " + old + " becomes " + row);
        }
    }
}
