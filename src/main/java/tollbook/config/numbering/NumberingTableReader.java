package tollbook.config.numbering;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.LongIntMap;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.Digits;

/** Reads numbering.csv into a {@link NumberingPlan}. */
public final class NumberingTableReader {
    public static final String FILE = "numbering.csv";

    private static final int PREFIXES = 1_000_000;

    private final RateCenters centers;
    private final Interner<String> states = new Interner<>();
    private final long[] places = new long[NumberingPlan.SPLIT_PREFIX];
    private final LongIntMap placeIds = new LongIntMap();
    private final long[] placeByCenter;

    private final char[] byAreaCode = new char[1000];
    private final String[] countryByAreaCode = Collections.nCopies(1000, "").toArray(String[]::new);
    private final char[] byPrefix = new char[PREFIXES];
    private final Map<Integer, Character> byBlock = new HashMap<>();

    private final CsvTable table;
    private final ConfigValue prefix;
    private final ConfigValue rateCenter;
    private final ConfigValue state;
    private final ConfigValue country;
    private boolean hasUnreadablePrefix;

    private NumberingTableReader(ConfigFolder folder, RateCenters centers) {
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

    /** The numbering plan, or null if a fault kept the table or one of its prefixes from being read. */
    public static @Nullable NumberingPlan read(ConfigFolder folder, RateCenters centers) {
        NumberingTableReader reader = new NumberingTableReader(folder, centers);
        return reader.table.forEachRow(reader::readRow) == CsvTable.ReadResult.BROKEN || reader.hasUnreadablePrefix
                ? null
                : reader.build();
    }

    private void readRow() {
        String digits = digitsOf(prefix);
        int value = (int) Digits.parse(digits);
        int length = digits.length();
        char placeId = readPlace();
        if ((length != 3 && length != 6 && length != 7) || value < 0 || digits.charAt(0) < '2') {
            prefix.reportExpected("3, 6 or 7 digits, of which the first is 2 to 9");
            hasUnreadablePrefix = true;
            return;
        }
        int areaCode = length == 3 ? value : value / (length == 6 ? 1000 : 10_000);
        if (countryByAreaCode[areaCode].isEmpty()) {
            countryByAreaCode[areaCode] = country.text().toUpperCase(Locale.ROOT);
        }
        int earlier =
                length == 3 ? byAreaCode[value] : length == 6 ? byPrefix[value] : byBlock.getOrDefault(value, '\0');
        if (earlier != NumberingPlan.UNKNOWN_ID && earlier != placeId) {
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
    public static String digitsOf(ConfigValue prefix) {
        String text = prefix.digits();
        return Digits.parse(text) >= 0 ? text : text.replaceAll("[-() ]", "");
    }

    private char readPlace() {
        RateCenter center = rateCenter.isBlank() ? null : centers.resolve(rateCenter);
        boolean domestic = country.text().equalsIgnoreCase("US");
        if (!domestic && country.text().length() != 2) {
            country.reportExpected("a two-letter code, such as US or CA");
        }
        if (domestic && !state.isBlank() && state.text().length() != 2) {
            // With "West Virginia" on one row and "WV" on another, calls between the two would be interstate.
            state.reportExpected("a two-letter code, such as WV");
        }
        long place = Place.of(
                domestic ? stateId(state.requiredText().toUpperCase(Locale.ROOT)) : Place.FOREIGN_STATE, center);
        if (center != null && placeByCenter[center.id()] == Place.UNKNOWN) {
            placeByCenter[center.id()] = place;
        }
        return idOf(place);
    }

    private int stateId(String name) {
        int id = states.idOf(name);
        if (id >= Place.MAX_STATES) {
            table.fault("the table names more US states than there are; check the state column");
        }
        return Math.min(id, Place.MAX_STATES - 1);
    }

    private char idOf(long place) {
        if (placeIds.get(place) == LongIntMap.ABSENT) {
            if (placeIds.size() == places.length) {
                table.fault("the table has over 65,000 pairs of state and rate center; check the state column");
                return NumberingPlan.INTERNATIONAL_ID;
            }
            places[placeIds.size()] = place;
            placeIds.put(place, placeIds.size());
        }
        return (char) placeIds.get(place);
    }

    private NumberingPlan build() {
        for (int areaCode = 0; areaCode < byAreaCode.length; areaCode++) {
            fillPrefixesOfAreaCode(areaCode);
        }
        LongIntMap blocks = new LongIntMap();
        for (int block : byBlock.keySet()) {
            int officeCode = block / 10;
            for (int digit = 0; digit < 10 && byPrefix[officeCode] != NumberingPlan.SPLIT_PREFIX; digit++) {
                blocks.put(
                        officeCode * 10L + digit, byBlock.getOrDefault(officeCode * 10 + digit, byPrefix[officeCode]));
            }
            byPrefix[officeCode] = NumberingPlan.SPLIT_PREFIX;
        }
        for (RateCenter center : centers.all()) {
            if (placeByCenter[center.id()] == Place.UNKNOWN) {
                // No prefix is in this rate center, so take the state from its name, such as WV/Moorefield.
                String stateCode =
                        center.name().substring(0, Math.max(0, center.name().indexOf('/')));
                placeByCenter[center.id()] = Place.of(stateId(stateCode), center);
            }
        }
        return new NumberingPlan(
                byPrefix, blocks, places, placeByCenter, centers.all(), states.values(), countryByAreaCode);
    }

    /** Copies an area code's place to each of its prefixes that has no row. */
    private void fillPrefixesOfAreaCode(int areaCode) {
        char place = byAreaCode[areaCode];
        for (int i = areaCode * 1000; place != NumberingPlan.UNKNOWN_ID && i < (areaCode + 1) * 1000; i++) {
            if (byPrefix[i] == NumberingPlan.UNKNOWN_ID) {
                byPrefix[i] = place;
            }
        }
    }
}
