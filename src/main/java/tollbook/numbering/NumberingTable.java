package tollbook.numbering;

import java.util.HashMap;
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
    public static final String FILE = "numbering.csv";

    private static final int PREFIXES = 1_000_000;

    private final RateCenters centers;
    private final Interner<String> states = new Interner<>();
    private final long[] places = new long[Numbering.SPLIT];
    private final LongIntMap placeIds = new LongIntMap();
    private final long[] placeByCenter;

    private final char[] byAreaCode = new char[1000];
    private final char[] byPrefix = new char[PREFIXES];
    private final Map<Integer, Character> byBlock = new HashMap<>();

    private final CsvTable table;
    private final Value prefix;
    private final Value rateCenter;
    private final Value state;
    private final Value country;
    private boolean lostPrefix;

    private NumberingTable(ConfigFolder folder, RateCenters centers) {
        this.centers = centers;
        placeByCenter = new long[centers.all().size()];
        idOf(Place.UNKNOWN);
        idOf(Place.INTERNATIONAL);
        states.idOf("(nowhere)");
        states.idOf("(abroad)");
        table = new CsvTable(folder, FILE);
        prefix = table.column("prefix");
        rateCenter = table.column("rate_center");
        state = table.column("state");
        country = table.column("country");
    }

    /** The numbering, or null if a fault kept any of the table from being read. */
    public static @Nullable Numbering read(ConfigFolder folder, RateCenters centers) {
        NumberingTable reader = new NumberingTable(folder, centers);
        return reader.table.forEachRow(reader::readRow) == CsvTable.State.BROKEN || reader.lostPrefix
                ? null
                : reader.build();
    }

    private void readRow() {
        String digits = digitsOf(prefix);
        int value = (int) Digits.parse(digits);
        int length = digits.length();
        char placeId = readPlace();
        if ((length != 3 && length != 6 && length != 7) || value < 0 || digits.charAt(0) < '2') {
            prefix.expected("3, 6 or 7 digits, of which the first is 2 to 9");
            lostPrefix = true;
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

    /** A prefix without its punctuation. */
    public static String digitsOf(Value prefix) {
        String text = prefix.digits();
        return Digits.parse(text) >= 0 ? text : text.replaceAll("[-() ]", "");
    }

    private char readPlace() {
        RateCenter center = rateCenter.isBlank() ? null : centers.find(rateCenter);
        boolean domestic = country.text().equalsIgnoreCase("US");
        if (!domestic && country.text().length() != 2) {
            country.expected("a two-letter code, such as US or CA");
        }
        if (domestic && !state.isBlank() && state.text().length() != 2) {
            // "West Virginia" beside "WV" would make calls between them interstate.
            state.expected("a two-letter code, such as WV");
        }
        long place = Place.of(domestic ? stateId(state.required().toUpperCase(Locale.ROOT)) : Place.ABROAD, center);
        if (center != null && placeByCenter[center.id()] == Place.UNKNOWN) {
            placeByCenter[center.id()] = place;
        }
        return idOf(place);
    }

    private int stateId(String name) {
        int id = states.idOf(name);
        if (id >= Place.MOST_STATES) {
            table.fault("the table names more US states than there are; check the state column");
        }
        return Math.min(id, Place.MOST_STATES - 1);
    }

    private char idOf(long place) {
        if (placeIds.get(place) == LongIntMap.ABSENT) {
            if (placeIds.size() == places.length) {
                table.fault("the table has over 65,000 pairs of state and rate center; check the state column");
                return Numbering.INTERNATIONAL_ID;
            }
            places[placeIds.size()] = place;
            placeIds.put(place, placeIds.size());
        }
        return (char) placeIds.get(place);
    }

    private Numbering build() {
        for (int areaCode = 0; areaCode < byAreaCode.length; areaCode++) {
            spread(areaCode);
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
            if (placeByCenter[center.id()] == Place.UNKNOWN) {
                // No prefix tells its state, so its name does: WV/Moorefield.
                String named =
                        center.name().substring(0, Math.max(0, center.name().indexOf('/')));
                placeByCenter[center.id()] = Place.of(stateId(named), center);
            }
        }
        return new Numbering(byPrefix, blocks, places, placeByCenter, centers.all(), states.values());
    }

    /** Gives an area code's place to each of its prefixes that has none of its own. */
    private void spread(int areaCode) {
        char place = byAreaCode[areaCode];
        for (int i = areaCode * 1000; place != Numbering.UNKNOWN_ID && i < (areaCode + 1) * 1000; i++) {
            if (byPrefix[i] == Numbering.UNKNOWN_ID) {
                byPrefix[i] = place;
            }
        }
    }
}
