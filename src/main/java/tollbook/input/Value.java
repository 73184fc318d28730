package tollbook.input;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.money.Money;
import tollbook.support.Labels;
import tollbook.time.Days;

/**
 * Something that a person wrote: a table's cell or a YAML scalar. A value that cannot be read adds a fault and gives
 * a harmless stand-in, so that reading goes on and finds the other faults too.
 */
public abstract class Value {
    private static final Pattern DECIMAL = Pattern.compile("-?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal MOST_DOLLARS = BigDecimal.valueOf(10_000_000);

    /** The column or key, for messages. */
    public abstract String name();

    public abstract Origin origin();

    /** The text without surrounding space, or "" if there is none. */
    public abstract String text();

    protected abstract Faults faults();

    public boolean isBlank() {
        return text().isEmpty();
    }

    public void fault(String message) {
        faults().add(origin(), message);
    }

    /** Reports that the value is not what was expected. */
    public void expected(String expectation) {
        String found = text().isEmpty() ? " is missing" : " is " + Spelling.quote(text());
        fault(name() + found + "; it must be " + expectation);
    }

    public String required() {
        if (text().isEmpty()) {
            fault(name() + " is missing; fill it in");
        }
        return text();
    }

    public String textOr(String fallback) {
        return isBlank() ? fallback : text();
    }

    public int integer(int least, int most) {
        long value = Digits.parse(text());
        if (value >= least && value <= most && value >= 0) {
            return (int) value;
        }
        BigDecimal number = parseDecimal(text());
        if (number != null && number.stripTrailingZeros().scale() <= 0 && isWithin(number, least, most)) {
            return number.intValueExact();
        }
        expected("a whole number from " + least + " to " + most);
        return least;
    }

    public int integerOr(int fallback, int least, int most) {
        return isBlank() ? fallback : integer(least, most);
    }

    public BigDecimal decimal(int least, int most) {
        BigDecimal number = parseDecimal(text());
        if (number == null || !isWithin(number, least, most)) {
            expected("a number from " + least + " to " + most);
            return BigDecimal.valueOf(least);
        }
        return number;
    }

    /** From 0 to 100, with or without a percent sign. */
    public BigDecimal percent() {
        String text = text();
        BigDecimal number = parseDecimal(
                text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text);
        if (number == null || number.signum() < 0 || number.compareTo(HUNDRED) > 0) {
            expected("a percentage from 0 to 100");
            return BigDecimal.ZERO;
        }
        return number;
    }

    /** An amount of dollars, not negative, in {@link Money} units. */
    public long money() {
        BigDecimal dollars = parseDecimal(text().replace("$", "").strip());
        if (dollars == null
                || dollars.signum() < 0
                || dollars.compareTo(MOST_DOLLARS) > 0
                || dollars.stripTrailingZeros().scale() > Money.RATE_DECIMALS) {
            expected("dollars from 0 to 10,000,000 with at most " + Money.RATE_DECIMALS + " decimals, such as 0.14");
            return 0;
        }
        return Money.units(dollars);
    }

    public long moneyOr(long fallback) {
        return isBlank() ? fallback : money();
    }

    /** The date, or null after a fault. */
    public @Nullable LocalDate date() {
        LocalDate date = Dates.parse(text());
        if (date == null) {
            expected("a date, such as 2026-11-30 or 11/30/2026");
        }
        return date;
    }

    /** The date as {@code Days} counts days. */
    public int day() {
        LocalDate date = date();
        return date == null ? Days.TABLE_DAYS : Days.of(date);
    }

    public int dayOr(int fallback) {
        LocalDate date = isBlank() ? null : date();
        return date == null ? fallback : Days.of(date);
    }

    public YearMonth period() {
        YearMonth period = Dates.period(text());
        if (period == null) {
            expected("a year and month, such as 2026-11");
        }
        return period == null ? YearMonth.of(Days.LAST_YEAR, 1) : period;
    }

    /** The text's words, which spaces divide. */
    public List<String> words() {
        return isBlank() ? List.of() : List.of(text().split("\\s+", -1));
    }

    public ZoneId zone() {
        try {
            return ZoneId.of(text());
        } catch (DateTimeException e) {
            expected("a time zone, such as America/New_York");
            return ZoneOffset.UTC;
        }
    }

    /** True or false; blank is false. */
    public boolean flag() {
        String text = text().toLowerCase(Locale.ROOT);
        if (!Set.of("", "true", "false", "yes", "no").contains(text)) {
            expected("true or false");
        }
        return text.equals("true") || text.equals("yes");
    }

    /** The option with this name, or null after a fault. */
    public <T> @Nullable T oneOf(String what, Map<String, T> options) {
        T option = options.get(required());
        if (option == null && !isBlank()) {
            fault(Spelling.unknown(what, text(), options.keySet(), "define it, or correct the name"));
        }
        return option;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        Map<String, E> options = Labels.index(type);
        E option = options.get(text().toLowerCase(Locale.ROOT));
        if (option == null) {
            expected("one of: " + String.join(", ", options.keySet()));
            return type.getEnumConstants()[0];
        }
        return option;
    }

    public <E extends Enum<E>> E choiceOr(E fallback) {
        return isBlank() ? fallback : choice(fallback.getDeclaringClass());
    }

    private static boolean isWithin(BigDecimal number, int least, int most) {
        return number.compareTo(BigDecimal.valueOf(least)) >= 0 && number.compareTo(BigDecimal.valueOf(most)) <= 0;
    }

    /** Whether a comma may be a decimal point, as in a table that semicolons divide. */
    protected boolean mayUseDecimalComma() {
        return false;
    }

    private @Nullable BigDecimal parseDecimal(String text) {
        boolean thousands = THOUSANDS.matcher(text).matches();
        boolean decimalComma = DECIMAL_COMMA.matcher(text).matches();
        if (thousands && decimalComma && mayUseDecimalComma()) {
            fault(name() + " is " + Spelling.quote(text) + ", whose comma could mark decimals or thousands;"
                    + " write it without one");
        }
        String plain = thousands ? text.replace(",", "") : decimalComma ? text.replace(',', '.') : text;
        return DECIMAL.matcher(plain).matches() ? new BigDecimal(plain) : null;
    }
}
