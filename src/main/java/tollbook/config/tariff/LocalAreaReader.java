package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;

/** Reads a tariff version's local area, and the areas that its plans call at a flat rate. */
final class LocalAreaReader {
    private final List<ConfigValue> rateCenterReferences = new ArrayList<>();
    private final SortedSet<Integer> bands = new TreeSet<>();
    private final Map<String, Map<String, Integer>> exchanges;
    private final LocalArea.OtherExchanges others;
    private final boolean isNone;
    private final Map<String, Map<String, Set<String>>> flatAreas;

    LocalAreaReader(YamlNode version) {
        YamlNode area = version.get("local_area");
        isNone = !area.isMapping() && area.text().equals("none");
        if (!isNone) {
            area.allowKeys("ref", "exchanges", "other_exchanges");
        }
        exchanges = area.get("exchanges").mapChildren(this::readHome);
        others = readOthers(area.get("other_exchanges"));
        flatAreas = version.get("flat_areas").mapChildren(flat -> flat.mapChildren(this::readFlatHome));
    }

    LocalArea localArea() {
        return new LocalArea(exchanges, others, List.copyOf(rateCenterReferences), isNone);
    }

    SortedSet<Integer> bands() {
        return bands;
    }

    /** Reads a band number, and records a fault unless {@code local_area} uses that band. */
    int readDeclaredBand(ConfigValue value) {
        int band = value.integer(1, LocalArea.MAX_BAND);
        if (!bands.contains(band)) {
            value.fault("local_area has no band " + band + "; add it there, or remove it here");
        }
        return band;
    }

    Map<String, Set<String>> flatArea(ConfigValue name) {
        return Objects.requireNonNullElse(name.oneOf("flat area", flatAreas), Map.of());
    }

    /** Reads a mapping from band to exchanges or, where the tariff has no bands, a list of exchanges. */
    private Map<String, Integer> readHome(YamlNode home) {
        rateCenterReferences.add(home.key("rate center"));
        Map<String, Integer> bandByExchange = new LinkedHashMap<>();
        for (YamlNode list : home.isMapping() ? home.children() : List.of(home)) {
            int band = home.isMapping() ? declareBand(list.key("band")) : LocalArea.NO_BAND;
            for (YamlNode exchange : list.items()) {
                rateCenterReferences.add(exchange);
                if (bandByExchange.put(exchange.requiredText(), band) != null) {
                    exchange.fault(exchange.text() + " stands twice under " + home.name() + "; remove one");
                }
            }
        }
        return Collections.unmodifiableMap(bandByExchange);
    }

    private LocalArea.OtherExchanges readOthers(YamlNode node) {
        node.allowKeys("own_exchange", "local_areas_table", "mileage_bands");
        YamlNode own = node.get("own_exchange");
        Integer ownBand = null;
        if (!own.isBlank()) {
            ownBand = own.text().equals("local") ? LocalArea.NO_BAND : declareBand(own);
        }
        NavigableMap<Integer, Integer> bandByMaxMiles = new TreeMap<>();
        for (YamlNode band : node.get("mileage_bands").children()) {
            if (bandByMaxMiles.put(band.integer(0, 1000), declareBand(band.key("band"))) != null) {
                band.fault("another band also ends at " + band.text() + " miles; correct one");
            }
        }
        return new LocalArea.OtherExchanges(
                ownBand, node.get("local_areas_table").flag(), Collections.unmodifiableNavigableMap(bandByMaxMiles));
    }

    private Set<String> readFlatHome(YamlNode home) {
        Map<String, Integer> local = home.key("home exchange").oneOf("home exchange", exchanges);
        if (local != null) {
            home.items().forEach(exchange -> exchange.oneOf("exchange in the local area of " + home.name(), local));
        }
        return Set.copyOf(home.texts());
    }

    private int declareBand(ConfigValue value) {
        int band = value.integer(1, LocalArea.MAX_BAND);
        bands.add(band);
        return band;
    }
}
