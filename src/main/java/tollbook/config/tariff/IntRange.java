package tollbook.config.tariff;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.common.input.ConfigValue;

/** A range of whole numbers with both ends included, written as 12, 11-50 or 401+. */
public record IntRange(int min, int max) {
    private static final Pattern FORMAT = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9})|(\\+))?");

    static IntRange read(ConfigValue value) {
        Matcher parts = FORMAT.matcher(value.text());
        if (parts.matches()) {
            int min = Integer.parseInt(parts.group(1));
            int max = parts.group(3) != null
                    ? Integer.MAX_VALUE
                    : parts.group(2) == null ? min : Integer.parseInt(parts.group(2));
            if (min <= max) {
                return new IntRange(min, max);
            }
        }
        value.reportExpected("a number or a range, such as 12, 11-50 or 401+");
        return new IntRange(0, -1);
    }

    public boolean contains(long value) {
        return value >= min && value <= max;
    }

    boolean overlaps(IntRange other) {
        return Math.max(min, other.min) <= Math.min(max, other.max);
    }
}
