package tollbook.config;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How many suspended records a run may leave before its exit status says so: a count, or a percentage of those read. */
public record SuspenseLimit(BigDecimal amount, boolean isPercent) {
    public static final String EXPECTED_FORMAT = "a number of records, such as 500, or a share, such as 0.5%";

    private static final Pattern FORM = Pattern.compile("\\d{1,15}|\\d{1,3}(\\.\\d{1,6})?%");

    public static @Nullable SuspenseLimit parse(String text) {
        return FORM.matcher(text).matches()
                ? new SuspenseLimit(new BigDecimal(text.replace("%", "")), text.endsWith("%"))
                : null;
    }

    public boolean isExceededBy(long suspended, long read) {
        BigDecimal most = isPercent ? amount.multiply(BigDecimal.valueOf(read)).movePointLeft(2) : amount;
        return BigDecimal.valueOf(suspended).compareTo(most) > 0;
    }

    @Override
    public String toString() {
        return amount.toPlainString() + (isPercent ? "%" : "");
    }
}
