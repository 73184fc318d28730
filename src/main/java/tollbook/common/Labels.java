package tollbook.common;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Formats enum constants, counts and durations for people to read. */
public final class Labels {
    private static final int MAX_NAMED = 10;

    private Labels() {}

    /** A constant as it is written in files and output: {@code OWN_TANDEM} is {@code own-tandem}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Map<String, E> byLabel(Class<E> type) {
        Map<String, E> byLabel = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            byLabel.put(of(constant), constant);
        }
        return byLabel;
    }

    /** A count with its noun: "1 file", "2,000 files". */
    public static String count(long count, String noun) {
        return withCommas(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A whole number with commas between its thousands. */
    public static String withCommas(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Formats milliseconds as seconds without trailing zeros: 1,500 gives "1.5". A negative value gives "". */
    public static String seconds(long millis) {
        if (millis < 0) {
            return "";
        }
        // The fraction is "0.5", or "0" if there is none; either way its first zero is dropped.
        String fraction =
                BigDecimal.valueOf(millis % 1000, 3).stripTrailingZeros().toPlainString();
        return withCommas(millis / 1000) + fraction.substring(1);
    }

    /** Names the first few, as in "a, b, c, d, e and 7 more". */
    public static String firstFew(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MAX_NAMED, names.size())))
                + (names.size() > MAX_NAMED ? " and " + withCommas(names.size() - MAX_NAMED) + " more" : "");
    }
}
