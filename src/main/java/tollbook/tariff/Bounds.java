package tollbook.tariff;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.input.Value;

/** A range of whole numbers with both ends included, written as 12, 11-50 or 401+. */
public record Bounds(int least, int most) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9})|(\\+))?");

    static Bounds read(Value value) {
        Matcher form = FORM.matcher(value.text());
        if (form.matches()) {
            int least = Integer.parseInt(form.group(1));
            int most = form.group(3) != null
                    ? Integer.MAX_VALUE
                    : form.group(2) == null ? least : Integer.parseInt(form.group(2));
            if (least <= most) {
                return new Bounds(least, most);
            }
        }
        value.expected("a number or a range, such as 12, 11-50 or 401+");
        return new Bounds(0, -1);
    }

    public boolean contains(long value) {
        return value >= least && value <= most;
    }

    boolean overlaps(Bounds other) {
        return Math.max(least, other.least) <= Math.min(most, other.most);
    }
}
