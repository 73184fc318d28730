package tollbook.config.numbering;

import tollbook.common.input.AnyCaseIds;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.UnknownNameMessages;

/** The rate centers in rate-centers.csv, and the local pairs among them in local-areas.csv. */
public final class RateCenters {
    public static final String FILE = "rate-centers.csv";
    public static final int MAX_COUNT = Place.MAX_CENTERS;

    private final List<RateCenter> all = new ArrayList<>();
    private final Map<String, RateCenter> byName = new HashMap<>();
    private final AnyCaseIds anyCase = new AnyCaseIds(byName.keySet());
    private final List<LocalPair> localPairs = new ArrayList<>();
    private final UnknownNameMessages unknownNames = new UnknownNameMessages();
    private boolean tableIsBroken;

    /** Calls from the first rate center to the second are local. The other direction needs its own row. */
    public record LocalPair(RateCenter from, RateCenter to) {}

    private RateCenters() {}

    public static RateCenters read(ConfigFolder folder) {
        RateCenters centers = readWithoutPairs(folder);
        centers.readLocalPairs(new CsvTable(folder, "local-areas.csv"));
        return centers;
    }

    public static RateCenters readWithoutPairs(ConfigFolder folder) {
        RateCenters centers = new RateCenters();
        centers.readCenters(new CsvTable(folder, FILE));
        return centers;
    }

    public List<RateCenter> all() {
        return Collections.unmodifiableList(all);
    }

    public List<LocalPair> localPairs() {
        return Collections.unmodifiableList(localPairs);
    }

    public @Nullable RateCenter named(String name) {
        return byName.get(name);
    }

    /** The rate center that a value names. Returns null after a fault. */
    public @Nullable RateCenter resolve(ConfigValue name) {
        RateCenter center = byName.get(anyCase.spell(name.requiredText()));
        if (center == null && !tableIsBroken && !name.isBlank()) {
            name.fault(unknownNames.unknownName("rate center", name.text(), byName.keySet(), FILE));
        }
        return center;
    }

    private void readCenters(CsvTable table) {
        ConfigValue name = table.column("rate_center");
        ConfigValue lata = table.column("lata");
        ConfigValue v = table.column("v");
        ConfigValue h = table.column("h");
        ConfigValue zone = table.column("time_zone");
        Map<String, ZoneId> zones = new HashMap<>();
        Interner<Integer> latas = new Interner<>();
        CsvTable.ReadResult result = table.forEachRow(() -> {
            int lataNumber = lata.integer(1, 99_999);
            RateCenter center = new RateCenter(
                    all.size(),
                    name.requiredText(),
                    lataNumber,
                    latas.idOf(lataNumber) + 1,
                    v.integer(0, Mileage.MAX_COORDINATE),
                    h.integer(0, Mileage.MAX_COORDINATE),
                    zones.computeIfAbsent(zone.text(), text -> zone.zone()));
            if (center.id() == Place.MAX_CENTERS || center.lataId() >= Place.MAX_LATAS) {
                table.fault(
                        "the table is over the limit of 60,000 rate centers in 1,023 LATAs; remove those not needed");
            } else if (byName.putIfAbsent(center.name(), center) == null) {
                all.add(center);
            } else {
                table.fault(
                        "rate center " + SpellingHints.quote(center.name()) + " stands on an earlier line; remove one");
            }
        });
        tableIsBroken = result == CsvTable.ReadResult.BROKEN;
    }

    private void readLocalPairs(CsvTable table) {
        ConfigValue from = table.column("from");
        ConfigValue to = table.column("to");
        table.forEachRow(() -> {
            RateCenter home = resolve(from);
            RateCenter called = resolve(to);
            if (home != null && called != null) {
                localPairs.add(new LocalPair(home, called));
            }
        });
    }
}
