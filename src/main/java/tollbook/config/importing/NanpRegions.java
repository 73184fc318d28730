package tollbook.config.importing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The US states and territories, and the other countries of the North American Numbering Plan. */
public final class NanpRegions {
    /**
     * States with several time zones. No source says which zone a rate center is in, so the operator must. Arizona is
     * listed because only its Navajo Nation observes daylight saving time.
     */
    private static final Set<String> MULTI_ZONE_STATES =
            Set.of("AK", "AZ", "FL", "ID", "IN", "KS", "KY", "MI", "ND", "NE", "NV", "OR", "SD", "TN", "TX");

    private static final Map<String, String> ZONES = byState(Map.of(
            "America/New_York", "CT DC DE GA MA MD ME NC NH NJ NY OH PA RI SC VA VT WV",
            "America/Chicago", "AL AR IA IL LA MN MO MS OK WI",
            "America/Denver", "CO MT NM UT WY",
            "America/Los_Angeles", "CA WA",
            "America/Puerto_Rico", "PR VI",
            "Pacific/Honolulu", "HI",
            "Pacific/Guam", "GU MP",
            "Pacific/Pago_Pago", "AS"));

    /** Country codes by one distinctive word of the name, because reports spell "St." and "and" in several ways. */
    private static final Map<String, String> COUNTRIES = Map.ofEntries(
            Map.entry("US", "US"),
            Map.entry("USA", "US"),
            Map.entry("CANADA", "CA"),
            Map.entry("ANGUILLA", "AI"),
            Map.entry("ANTIGUA", "AG"),
            Map.entry("BAHAMAS", "BS"),
            Map.entry("BARBADOS", "BB"),
            Map.entry("BERMUDA", "BM"),
            Map.entry("BRITISH", "VG"),
            Map.entry("CAYMAN", "KY"),
            Map.entry("DOMINICA", "DM"),
            Map.entry("DOMINICAN", "DO"),
            Map.entry("GRENADA", "GD"),
            Map.entry("JAMAICA", "JM"),
            Map.entry("KITTS", "KN"),
            Map.entry("LUCIA", "LC"),
            Map.entry("MAARTEN", "SX"),
            Map.entry("MONTSERRAT", "MS"),
            Map.entry("TRINIDAD", "TT"),
            Map.entry("TURKS", "TC"),
            Map.entry("VINCENT", "VC"));

    private NanpRegions() {}

    /** The postal code of a US state or territory as a source writes it, or null if the text is not such a code. */
    public static @Nullable String stateCode(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        return switch (code) {
            case "CNMI", "NN" -> "MP";
            case "USVI" -> "VI";
            default -> MULTI_ZONE_STATES.contains(code) || ZONES.containsKey(code) ? code : null;
        };
    }

    /** The time zone of a state, or null if the state has several. */
    static @Nullable String singleZoneOf(String state) {
        return ZONES.get(state);
    }

    /** The ISO code of a country that the area code report names, or null. */
    static @Nullable String countryCode(String name) {
        for (String word : name.toUpperCase(Locale.ROOT).split("[^A-Z]+", -1)) {
            if (COUNTRIES.containsKey(word)) {
                return COUNTRIES.get(word);
            }
        }
        return null;
    }

    private static Map<String, String> byState(Map<String, String> statesByZone) {
        Map<String, String> zones = new HashMap<>();
        statesByZone.forEach((zone, states) -> Set.of(states.split(" ", -1)).forEach(state -> zones.put(state, zone)));
        return Map.copyOf(zones);
    }
}
