package tollbook.numbering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.input.ConfigFolder;
import tollbook.input.CsvTable;
import tollbook.input.Digits;
import tollbook.input.Value;
import tollbook.support.Interner;
import tollbook.support.LongIntMap;

/** Reads numbering.csv. */
public final class NumberingTable {
    private static final int PREFIXES = 1_000_000;

    private final RateCenters centers;
    private final Interner<String> states = new Interner<>();
    private final List<Place> places = new ArrayList<>(List.of(Place.UNKNOWN, Place.INTERNATIONAL));
    private final LongIntMap placeIds = new LongIntMap();
    private final Place[] placeByCenter;

    private final char[] byAreaCode = new char[1000];
    private final char[] byPrefix = new char[PREFIXES];
    private final Map<Integer, Character> byBlock = new HashMap<>();

    private final CsvTable table;
    private final Value prefix;
    private final Value rateCenter;
    private final Value state;
    private final Value country;

    private NumberingTable(ConfigFolder folder, RateCenters centers) {
        this.centers = centers;
        placeByCenter = new Place[centers.all().size()];
        states.idOf("(nowhere)");
        states.idOf("(abroad)");
        table = new CsvTable(folder, "numbering.csv");
        prefix = table.column("prefix");
        rateCenter = table.column("rate_center");
        state = table.column("state");
        country = table.column("country");
    }

    /** The numbering, or null if a fault kept the table from being read. */
    public static @Nullable Numbering read(ConfigFolder folder, RateCenters centers) {
        NumberingTable reader = new NumberingTable(folder, centers);
        return reader.table.forEachRow(reader::readRow) == CsvTable.State.BROKEN ? null : reader.build();
    }

    private void readRow() {
        String digits = withoutPunctuation(prefix.text());
        int value = (int) Digits.parse(digits);
        int length = digits.length();
        char placeId = readPlace();
        if ((length != 3 && length != 6 && length != 7) || value < 0 || digits.charAt(0) < '2') {
            prefix.expected("3, 6 or 7 digits, of which the first is 2 to 9");
            return;
        }
        int earlier =
                length == 3 ? byAreaCode[value] : length == 6 ? byPrefix[value] : byBlock.getOrDefault(value, '\0');
        if (earlier != Numbering.UNKNOWN_ID && earlier != placeId) {
            table.fault("prefix " + digits + " stands on an earlier line with another place; remove one");
        } else if (length == 3) {
            byAreaCode[value] = placeId;
        } else if (length == 6) {
            byPrefix[value] = placeId;
        } else {
            byBlock.put(value, placeId);
        }
    }

    private static String withoutPunctuation(String text) {
        return Digits.parse(text) >= 0 ? text : text.replaceAll("[-() ]", "");
    }

    private char readPlace() {
        RateCenter center = rateCenter.isBlank() ? null : centers.find(rateCenter);
        boolean domestic = country.text().equalsIgnoreCase("US");
        if (!domestic && country.text().length() != 2) {
            country.expected("a two-letter code, such as US or CA");
        }
        String stateName = domestic ? state.required().toUpperCase(Locale.ROOT) : "";
        int stateId = domestic ? states.idOf(stateName) : Place.ABROAD;
        long key = (long) stateId << 32 | (center == null ? 0 : center.id() + 1);
        int id = placeIds.get(key);
        if (id == LongIntMap.ABSENT) {
            id = places.size();
            placeIds.put(key, id);
            places.add(Place.of(stateId, stateName, center));
        }
        if (center != null && placeByCenter[center.id()] == null) {
            placeByCenter[center.id()] = places.get(id);
        }
        if (id >= Numbering.SPLIT) {
            table.fault("the table names more than 65,000 rate centers, which is over the limit");
            return Numbering.INTERNATIONAL_ID;
        }
        return (char) id;
    }

    private Numbering build() {
        for (int i = 0; i < PREFIXES; i++) {
            if (byPrefix[i] == Numbering.UNKNOWN_ID) {
                byPrefix[i] = byAreaCode[i / 1000];
            }
        }
        LongIntMap blocks = new LongIntMap();
        for (int block : byBlock.keySet()) {
            int split = block / 10;
            for (int digit = 0; digit < 10 && byPrefix[split] != Numbering.SPLIT; digit++) {
                blocks.put(split * 10L + digit, byBlock.getOrDefault(split * 10 + digit, byPrefix[split]));
            }
            byPrefix[split] = Numbering.SPLIT;
        }
        for (RateCenter center : centers.all()) {
            if (placeByCenter[center.id()] == null) {
                // No prefix tells its state, so its name does: WV/Moorefield.
                String named =
                        center.name().substring(0, Math.max(0, center.name().indexOf('/')));
                placeByCenter[center.id()] = Place.of(states.idOf(named), named, center);
            }
        }
        return new Numbering(byPrefix, blocks, places, placeByCenter, states.values());
    }
}
