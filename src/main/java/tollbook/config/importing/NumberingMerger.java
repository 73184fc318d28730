package tollbook.config.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tollbook.config.importing.EditableNumberingTables.CenterRow;
import tollbook.config.importing.EditableNumberingTables.PrefixRow;
import tollbook.config.importing.ImportChanges.Topic;

/** Merges the sources' data into the tables. No row is removed, and no number loses its rate center. */
final class NumberingMerger {
    private final SourceData sourceData;
    private final EditableNumberingTables tables;
    private final ImportOptions options;
    private final ImportChanges changes;
    private final Map<SourceRateCenter, String> centerNames;
    private final Set<String> knownToSources;

    private NumberingMerger(
            SourceData sourceData, EditableNumberingTables tables, ImportOptions options, ImportChanges changes) {
        this.sourceData = sourceData;
        this.tables = tables;
        this.options = options;
        this.changes = changes;
        centerNames = RateCenterMatcher.match(sourceData, tables, changes);
        knownToSources = new HashSet<>(centerNames.values());
    }

    static void merge(
            SourceData sourceData, EditableNumberingTables tables, ImportOptions options, ImportChanges changes) {
        NumberingMerger merger = new NumberingMerger(sourceData, tables, options, changes);
        sourceData.coordinates.keys().forEach(merger::mergeCenter);
        sourceData.areaCodes.forEach(merger::mergeAreaCode);
        // Keys are in numeric order, so a six-digit code is merged before its seven-digit blocks.
        sourceData.prefixes.keys().forEach(merger::mergePrefix);
    }

    private void mergeCenter(SourceRateCenter exchange) {
        SourceData.Coordinates coordinates = sourceData.coordinates.get(exchange);
        String name = centerNames.get(exchange);
        String zone = options.zoneOf(exchange.state());
        if (coordinates == null) {
            return;
        }
        if (name != null) {
            CenterRow old = Objects.requireNonNull(tables.centers.get(name));
            CenterRow updated =
                    new CenterRow(coordinates.lata(), coordinates.v(), coordinates.h(), old.zone(), old.otherCells());
            tables.centers.put(name, updated);
            if (!updated.equals(old)) {
                changes.note(Topic.CHANGED_CENTER, name + ": " + old + " becomes " + updated);
            }
        } else if (zone == null) {
            changes.note(Topic.NO_ZONE, exchange.toString());
        } else {
            name = newName(exchange, coordinates);
            centerNames.put(exchange, name);
            knownToSources.add(name);
            tables.centers.put(
                    name, new CenterRow(coordinates.lata(), coordinates.v(), coordinates.h(), zone, List.of()));
            if (NanpRegions.singleZoneOf(exchange.state()) == null) {
                changes.note(Topic.ASSUMED_ZONE, name + ": " + zone);
            }
        }
    }

    /**
     * A name for a new rate center. Two exchanges in a state may share a full name, but never a short name, so the
     * short name is appended if the full name is taken.
     */
    private String newName(SourceRateCenter exchange, SourceData.Coordinates coordinates) {
        String name = exchange.state() + "/"
                + RateCenterNames.titleCase(
                        coordinates.fullName().isEmpty() ? exchange.name() : coordinates.fullName());
        while (tables.centers.containsKey(name)) {
            name += " (" + exchange.name() + ")";
        }
        return name;
    }

    private void mergeAreaCode(int areaCode, SourceData.AreaCodeLocation area) {
        PrefixRow old = tables.prefixes.get(areaCode);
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
        SourceRateCenter exchange = sourceData.prefixes.get(prefix);
        boolean listed = tables.prefixes.containsKey(prefix);
        if (exchange == null) {
            if (listed) {
                changes.note(Topic.DISCONNECTED, Integer.toString(prefix));
            }
            return;
        }
        // Nearly every block is in the same rate center as its six-digit code, and then needs no row of its own.
        if (!listed
                && EditableNumberingTables.isBlock(prefix)
                && exchange.equals(sourceData.prefixes.get(prefix / 10))) {
            return;
        }
        String name = centerNames.getOrDefault(exchange, "");
        if (name.isEmpty() && sourceData.coordinates.get(exchange) == null) {
            changes.note(Topic.NO_COORDINATES, exchange.toString());
        }
        int areaCode = prefix / (EditableNumberingTables.isBlock(prefix) ? 10_000 : 1000);
        if (!tables.prefixes.containsKey(areaCode)) {
            changes.note(Topic.NO_AREA_CODE, Integer.toString(areaCode));
        }
        PrefixRow old = tables.rowFor(prefix);
        // Keep the old rate center unless both are matched. An unmatched center may be this same exchange, under the
        // name that a tariff uses.
        if (old != null && !old.center().isEmpty() && (name.isEmpty() || !knownToSources.contains(old.center()))) {
            changes.note(Topic.KEPT_PREFIX, prefix + " is in " + old + ", not " + exchange);
        } else {
            put(prefix, name, exchange.state(), "US");
        }
    }

    private void put(int prefix, String center, String state, String country) {
        PrefixRow old = tables.prefixes.get(prefix);
        PrefixRow row = new PrefixRow(center, state, country, old == null ? List.of() : old.otherCells());
        tables.prefixes.put(prefix, row);
        if (old != null && !old.equals(row)) {
            changes.note(Topic.CHANGED_PREFIX, prefix + ": " + old + " becomes " + row);
        }
    }
}
