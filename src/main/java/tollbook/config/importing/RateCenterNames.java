package tollbook.config.importing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares and formats the names of rate centers. */
final class RateCenterNames {
    private static final Map<String, String> SHORT_WORDS = Map.of("SAINT", "ST", "MOUNT", "MT", "FORT", "FT");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern LATER_LETTERS = Pattern.compile("(?<=\\p{L})\\p{L}+|(?<=\\p{L}')S\\b");

    private RateCenterNames() {}

    /** A key that ignores spelling: "WV/St. Marys" equals "WV/SAINT MARYS", and "Zone 01" equals "ZONE 1". */
    static String comparisonKey(String name) {
        return Arrays.stream(BETWEEN_WORDS.split(name.toUpperCase(Locale.ROOT), -1))
                .map(word -> SHORT_WORDS.getOrDefault(word, word.replaceFirst("^0+(?=\\d)", "")))
                .collect(Collectors.joining());
    }

    /**
     * Whether the short name is the name with some letters left out. That alone does not prove a match: WILLIAMSON
     * abbreviates Williamstown, which is another town.
     */
    static boolean abbreviates(String shortName, String name) {
        String letters = comparisonKey(name);
        String wanted = comparisonKey(shortName);
        int at = 0;
        for (int i = 0; i < wanted.length() && at >= 0; i++) {
            int found = letters.indexOf(wanted.charAt(i), at);
            at = found < 0 ? found : found + 1;
        }
        return at >= 0;
    }

    /** Turns "MEADOW BRIDGE" into "Meadow Bridge". */
    static String titleCase(String name) {
        return LATER_LETTERS.matcher(name).replaceAll(letters -> letters.group().toLowerCase(Locale.ROOT));
    }
}
