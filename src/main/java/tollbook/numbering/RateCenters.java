package tollbook.numbering;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.input.ConfigFolder;
import tollbook.input.CsvTable;
import tollbook.input.Spelling;
import tollbook.input.Suggestions;
import tollbook.input.Value;
import tollbook.support.Interner;

/** The rate centers in rate-centers.csv, and the local pairs among them in local-areas.csv. */
public final class RateCenters {
    public static final String FILE = "rate-centers.csv";
    public static final int MOST = Place.MOST_CENTERS;

    private final List<RateCenter> all = new ArrayList<>();
    private final Map<String, RateCenter> byName = new HashMap<>();
    private final List<LocalPair> localPairs = new ArrayList<>();
    private final Suggestions suggestions = new Suggestions();
    private boolean broken;

    /** Calls from one rate center to another are local, though not the other way unless that is listed too. */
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

    /** The rate center that a value names, or null after a fault. */
    public @Nullable RateCenter find(Value name) {
        RateCenter center = byName.get(name.required());
        if (center == null && !broken && !name.isBlank()) {
            name.fault(suggestions.unknown("rate center", name.text(), byName.keySet(), FILE));
        }
        return center;
    }

    private void readCenters(CsvTable table) {
        Value name = table.column("rate_center");
        Value lata = table.column("lata");
        Value v = table.column("v");
        Value h = table.column("h");
        Value zone = table.column("time_zone");
        Map<String, ZoneId> zones = new HashMap<>();
        Interner<Integer> latas = new Interner<>();
        CsvTable.State state = table.forEachRow(() -> {
            int lataNumber = lata.integer(1, 99_999);
            RateCenter center = new RateCenter(
                    all.size(),
                    name.required(),
                    lataNumber,
                    latas.idOf(lataNumber) + 1,
                    v.integer(0, Mileage.MOST_COORDINATE),
                    h.integer(0, Mileage.MOST_COORDINATE),
                    zones.computeIfAbsent(zone.text(), text -> zone.zone()));
            if (center.id() == Place.MOST_CENTERS || center.lataId() >= Place.MOST_LATAS) {
                table.fault(
                        "the table is over the limit of 60,000 rate centers in 1,023 LATAs; remove those not needed");
            } else if (byName.putIfAbsent(center.name(), center) == null) {
                all.add(center);
            } else {
                table.fault("rate center " + Spelling.quote(center.name()) + " stands on an earlier line; remove one");
            }
        });
        broken = state == CsvTable.State.BROKEN;
    }

    private void readLocalPairs(CsvTable table) {
        Value from = table.column("from");
        Value to = table.column("to");
        table.forEachRow(() -> {
            RateCenter home = find(from);
            RateCenter called = find(to);
            if (home != null && called != null) {
                localPairs.add(new LocalPair(home, called));
            }
        });
    }
}
