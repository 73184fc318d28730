package tollbook.common.input;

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
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.time.Days;

/**
 * Something that a person wrote: a table's cell or a YAML scalar. A value that cannot be read adds a fault and gives
 * a harmless stand-in, so that reading goes on and finds the other faults too.
 */
public abstract class ConfigValue {
    private static final String ROUNDED_HINT = " (a spreadsheet has rounded it: format the column as text)";
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal MAX_DOLLARS = BigDecimal.valueOf(10_000_000);

    /** The column or key, for messages. */
    public abstract String name();

    public abstract FileLocation origin();

    /** The text without surrounding space, or "" if there is none. */
    public abstract String text();

    protected abstract ConfigFaults faults();

    public boolean isBlank() {
        return text().isEmpty();
    }

    public void fault(String message) {
        faults().add(origin(), message);
    }

    /** Reports that the value is not what was expected. */
    public void reportExpected(String expectation) {
        String found = text().isEmpty() ? " is missing" : " is " + SpellingHints.quote(text());
        fault(name() + found + "; it must be " + expectation
                + (DecimalText.isRoundedBySpreadsheet(text()) ? ROUNDED_HINT : ""));
    }

    public String requiredText() {
        if (text().isEmpty()) {
            fault(name() + " is missing; fill it in");
        }
        return identifier();
    }

    /** Text that names something, and so must be as it was typed. It may be blank. */
    public String identifier() {
        if (DecimalText.isRoundedBySpreadsheet(text())) {
            reportExpected("written in full");
        }
        return text();
    }

    /** The text, less what a spreadsheet adds to digits that it takes for a number: 304538.0, 304,538, 3.04538E+05. */
    public String digits() {
        String text = text();
        if (Digits.parse(text) != Digits.NOT_DIGITS) {
            return text;
        }
        BigDecimal number = DecimalText.parse(DecimalText.isAmbiguous(text) ? text.replace('.', ',') : text);
        boolean whole = number != null
                && number.signum() > 0
                && number.stripTrailingZeros().scale() <= 0;
        return number != null && whole ? number.toBigInteger().toString() : text;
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
        reportExpected("a whole number from " + least + " to " + most);
        return least;
    }

    public int integerOr(int fallback, int least, int most) {
        return isBlank() ? fallback : integer(least, most);
    }

    public BigDecimal decimal(int least, int most) {
        BigDecimal number = parseDecimal(text());
        if (number == null || !isWithin(number, least, most)) {
            reportExpected("a number from " + least + " to " + most);
            return BigDecimal.valueOf(least);
        }
        return number;
    }

    /** From 0 to 100, with or without a percent sign. */
    public BigDecimal percent() {
        // No percentage has thousands, so any comma is a decimal one.
        BigDecimal number = DecimalText.parse(text().replaceFirst(" ?%$", "").replace(',', '.'));
        if (number == null || number.signum() < 0 || number.compareTo(HUNDRED) > 0) {
            reportExpected("a percentage from 0 to 100");
            return BigDecimal.ZERO;
        }
        return number;
    }

    /** A percentage that is often 100, which a spreadsheet may have saved as 1. */
    public BigDecimal sharePercent() {
        BigDecimal percent = percent();
        if (percent.compareTo(BigDecimal.ONE) == 0 && !text().endsWith("%")) {
            faults().warn(origin(), name() + " was read as 1%, but may be 100% saved as a fraction; write 1% or 100%");
        }
        return percent;
    }

    /** An amount of dollars, not negative, in {@link Money} units. */
    public long moneyUnits() {
        BigDecimal dollars = parseDecimal(withoutDollarSign(text()));
        if (dollars == null
                || dollars.signum() < 0
                || dollars.compareTo(MAX_DOLLARS) > 0
                || dollars.stripTrailingZeros().scale() > Money.RATE_DECIMALS) {
            reportExpected(
                    "dollars from 0 to 10,000,000 with at most " + Money.RATE_DECIMALS + " decimals, such as 0.14");
            return 0;
        }
        return Money.toUnits(dollars);
    }

    public long moneyUnitsOr(long fallback) {
        return isBlank() ? fallback : moneyUnits();
    }

    /** The date, or null after a fault. */
    public @Nullable LocalDate date() {
        LocalDate date = DateText.parse(text());
        if (date == null) {
            reportExpectedDate("a date, such as 2026-11-30 or 11/30/2026");
        } else {
            onDateRead(text(), date);
        }
        return date;
    }

    /** A date and time respelt as ISO 8601, or the text as it is. */
    public String isoDateTime() {
        String iso = DateText.toIsoDateTime(text());
        LocalDate date = iso.equals(text()) ? null : DateText.parse(iso.substring(0, iso.indexOf('T')));
        if (date != null) {
            onDateRead(text(), date);
        }
        return iso;
    }

    /** As {@link #reportExpected}, with the likely reason that the value is not read as a date. */
    public void reportExpectedDate(String expectation) {
        reportExpected(expectation + DateText.hintForUnreadable(text()));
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
        YearMonth period = DateText.parsePeriod(text());
        if (period == null) {
            reportExpectedDate("a year and month, such as 2026-11");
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
            reportExpected("a time zone, such as America/New_York");
            return ZoneOffset.UTC;
        }
    }

    /** True or false; blank is false. */
    public boolean flag() {
        String text = text().toLowerCase(Locale.ROOT);
        if (!Set.of("", "true", "false", "yes", "no").contains(text)) {
            reportExpected("true or false");
        }
        return text.equals("true") || text.equals("yes");
    }

    /** The option with this name, or null after a fault. */
    public <T> @Nullable T oneOf(String what, Map<String, T> options) {
        T option = options.get(requiredText());
        if (option == null && !isBlank()) {
            fault(SpellingHints.unknownName(what, text(), options.keySet(), "define it, or correct the name"));
        }
        return option;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        Map<String, E> options = Labels.byLabel(type);
        E option = options.get(text().toLowerCase(Locale.ROOT));
        if (option == null) {
            reportExpected("one of: " + String.join(", ", options.keySet()));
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

    /** Whether this point or comma, with three digits behind it, could as well have its meaning outside the US. */
    protected boolean isAmbiguousSeparator(char mark) {
        return false;
    }

    /** Lets a table judge by all its dates whether they have the month first. */
    protected void onDateRead(String written, LocalDate read) {}

    /** The accounting format writes nothing as "$ -". */
    private static String withoutDollarSign(String text) {
        String amount = text.replace("$", "").strip();
        return amount.equals("-") && text.startsWith("$") ? "0" : amount;
    }

    private @Nullable BigDecimal parseDecimal(String text) {
        char mark = text.indexOf(',') >= 0 ? ',' : '.';
        if (isAmbiguousSeparator(mark) && DecimalText.isAmbiguous(text)) {
            fault(name() + " is " + SpellingHints.quote(text) + ", whose " + (mark == ',' ? "comma" : "point")
                    + " could mark decimals or thousands; write " + text.replace(String.valueOf(mark), "") + " or "
                    + text + "0");
        }
        return DecimalText.parse(text);
    }
}
