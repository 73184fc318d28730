package tollbook.config;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How many records a run may put in suspense before its exit status reports it: a count such as 500, or a percentage of
 * the records read, such as 0.5%.
 */
public record SuspenseLimit(BigDecimal amount, boolean isPercent) {
    public static final String EXPECTED_FORMAT = "a number of records, such as 500, or a share, such as 0.5%";

    private static final Pattern FORMAT = Pattern.compile("\\d{1,15}|\\d{1,3}(\\.\\d{1,6})?%");

    /** Parses "500" or "0.5%", or returns null. */
    public static @Nullable SuspenseLimit parse(String text) {
        return FORMAT.matcher(text).matches()
                ? new SuspenseLimit(new BigDecimal(text.replace("%", "")), text.endsWith("%"))
                : null;
    }

    public boolean isExceededBy(long suspended, long read) {
        BigDecimal allowed =
                isPercent ? amount.multiply(BigDecimal.valueOf(read)).movePointLeft(2) : amount;
        return BigDecimal.valueOf(suspended).compareTo(allowed) > 0;
    }

    @Override
    public String toString() {
        return amount.toPlainString() + (isPercent ? "%" : "");
    }
}
