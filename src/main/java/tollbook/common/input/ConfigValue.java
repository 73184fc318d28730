package tollbook.common.input;

import java.util.function.UnaryOperator;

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
 * A value that a person wrote: a table's cell or a YAML scalar.
 *
 * <p>The methods that convert it, such as {@link #integer} and {@link #moneyUnits}, never throw. If the text is not
 * valid they record a fault and return a harmless placeholder, so that reading goes on and finds the other faults too.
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

    /** Records a fault at this value's file and line. */
    public void fault(String message) {
        faults().add(origin(), message);
    }

    /** Notes something doubtful at this value's file and line. */
    public void warn(String message) {
        faults().warn(origin(), message);
    }

    /** Records a fault such as "term is 'x'; it must be " followed by the expectation. */
    public void reportExpected(String expectation) {
        String found = text().isEmpty() ? " is missing" : " is " + SpellingHints.quote(text());
        fault(name() + found + "; it must be " + expectation
                + (DecimalText.isRoundedBySpreadsheet(text()) ? ROUNDED_HINT : ""));
    }

    /** Like {@link #identifier}, but a blank value is a fault. */
    public String requiredText() {
        if (text().isEmpty()) {
            fault(name() + " is missing; fill it in");
        }
        return identifier();
    }

    /**
     * The text of a name or id, which may be blank. One that a spreadsheet rounded, such as 3.04538E+09, is a fault.
     */
    public String identifier() {
        if (DecimalText.isRoundedBySpreadsheet(text())) {
            reportExpected("written in full");
        }
        return text();
    }

    /**
     * Digits that a spreadsheet may have formatted as a number: 304538.0, 304,538 and 3.04538E+05 all give "304538".
     * Any other text is returned unchanged.
     */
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

    /** A view of this value with its text rewritten, such as an id in the letter case of its definition. */
    public ConfigValue rewritten(UnaryOperator<String> rewrite) {
        return new RewrittenValue(this, rewrite);
    }

    public String textOr(String fallback) {
        return isBlank() ? fallback : text();
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public int integer(int min, int max) {
        long value = Digits.parse(text());
        if (value >= min && value <= max && value >= 0) {
            return (int) value;
        }
        BigDecimal number = parseDecimal(text());
        if (number != null && number.stripTrailingZeros().scale() <= 0 && isWithin(number, min, max)) {
            return number.intValueExact();
        }
        reportExpected("a whole number from " + min + " to " + max);
        return min;
    }

    public int integerOr(int fallback, int min, int max) {
        return isBlank() ? fallback : integer(min, max);
    }

    public BigDecimal decimal(int min, int max) {
        BigDecimal number = parseDecimal(text());
        if (number == null || !isWithin(number, min, max)) {
            reportExpected("a number from " + min + " to " + max);
            return BigDecimal.valueOf(min);
        }
        return number;
    }

    /** A percentage from 0 to 100, written with or without a percent sign. */
    public BigDecimal percent() {
        // A percentage never reaches a thousand, so any comma is a decimal comma.
        BigDecimal number = DecimalText.parse(text().replaceFirst(" ?%$", "").replace(',', '.'));
        if (number == null || number.signum() < 0 || number.compareTo(HUNDRED) > 0) {
            reportExpected("a percentage from 0 to 100");
            return BigDecimal.ZERO;
        }
        return number;
    }

    /** A percentage for which 100 is a usual value. A bare 1 gets a warning, as a spreadsheet may save 100% as 1. */
    public BigDecimal sharePercent() {
        BigDecimal percent = percent();
        if (percent.compareTo(BigDecimal.ONE) == 0 && !text().endsWith("%")) {
            faults().warn(origin(), name() + " was read as 1%, but may be 100% saved as a fraction; write 1% or 100%");
        }
        return percent;
    }

    /** An amount of dollars, not negative, in {@link Money} units. */
    public long moneyUnits() {
        // A deck has several of these on each of its many rows.
        String text = text();
        int start = text.startsWith("0.") || text.startsWith("0,") ? 2 : text.startsWith("$0.") ? 3 : text.length();
        int decimals = text.length() - start;
        long steps = Digits.parse(text, start, text.length());
        if (steps != Digits.NOT_DIGITS && decimals <= Money.RATE_DECIMALS) {
            for (int i = decimals; i < Money.RATE_DECIMALS; i++) {
                steps *= 10;
            }
            return steps * Money.UNITS_PER_RATE_STEP;
        }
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

    /** A date and time converted to ISO 8601. Text in any other form is returned unchanged. */
    public String isoDateTime() {
        String iso = DateText.toIsoDateTime(text());
        LocalDate date = iso.equals(text()) ? null : DateText.parse(iso.substring(0, iso.indexOf('T')));
        if (date != null) {
            onDateRead(text(), date);
        }
        return iso;
    }

    /** Like {@link #reportExpected}, adding the likely reason why the text is not read as a date. */
    public void reportExpectedDate(String expectation) {
        reportExpected(expectation + DateText.hintForUnreadable(text()));
    }

    /** The date as an epoch day. See {@link Days}. */
    public int day() {
        LocalDate date = date();
        return date == null ? Days.TABLE_DAYS : Days.of(date);
    }

    public int dayOr(int fallback) {
        LocalDate date = isBlank() ? null : date();
        return date == null ? fallback : Days.of(date);
    }

    /** A billing period, such as 2026-11. */
    public YearMonth period() {
        YearMonth period = DateText.parsePeriod(text());
        if (period == null) {
            reportExpectedDate("a year and month, such as 2026-11");
        }
        return period == null ? YearMonth.of(Days.LAST_YEAR, 1) : period;
    }

    /** The text split at white space. */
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

    /** Reads true, yes, false or no, in any case. Blank is false. */
    public boolean flag() {
        String text = text().toLowerCase(Locale.ROOT);
        if (!Set.of("", "true", "false", "yes", "no").contains(text)) {
            reportExpected("true or false");
        }
        return text.equals("true") || text.equals("yes");
    }

    /**
     * Looks the text up among the options. Records a fault and returns null if the text is blank or unknown.
     *
     * @param what the kind of option, for the message, such as "tariff"
     */
    public <T> @Nullable T oneOf(String what, Map<String, T> options) {
        T option = options.get(spellOption(requiredText(), options.keySet()));
        if (option == null && !isBlank()) {
            fault(SpellingHints.unknownName(what, text(), options.keySet(), "define it, or correct the name"));
        }
        return option;
    }

    /** The enum constant with this label: "own-tandem" gives {@code OWN_TANDEM}. */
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

    private static boolean isWithin(BigDecimal number, int min, int max) {
        return number.compareTo(BigDecimal.valueOf(min)) >= 0 && number.compareTo(BigDecimal.valueOf(max)) <= 0;
    }

    /** The option that a text names. YAML must spell it exactly. */
    protected String spellOption(String text, Set<String> options) {
        return text;
    }

    /** Whether this point or comma, when three digits follow it, could mark either decimals or thousands. */
    protected boolean isAmbiguousSeparator(char separator) {
        return false;
    }

    /** Is called with each date read, so that a table can judge from all its dates whether the month comes first. */
    protected void onDateRead(String written, LocalDate read) {}

    /** Removes a dollar sign. A spreadsheet's accounting format writes zero as "$ -". */
    private static String withoutDollarSign(String text) {
        String amount = text.replace("$", "").strip();
        return amount.equals("-") && text.startsWith("$") ? "0" : amount;
    }

    private @Nullable BigDecimal parseDecimal(String text) {
        char separator = text.indexOf(',') >= 0 ? ',' : '.';
        if (isAmbiguousSeparator(separator) && DecimalText.isAmbiguous(text)) {
            fault(name() + " is " + SpellingHints.quote(text) + ", whose " + (separator == ',' ? "comma" : "point")
                    + " could mark decimals or thousands; write " + text.replace(String.valueOf(separator), "") + " or "
                    + text + "0");
        }
        return DecimalText.parse(text);
    }
}
