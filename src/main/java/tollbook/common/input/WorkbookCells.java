package tollbook.common.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Gives a workbook's cells as the text that a CSV file would have, with every digit that the cell holds. */
final class WorkbookCells {
    /** Stands for a formula whose result was not saved. */
    private static final String NOT_CALCULATED = "#NOT CALCULATED!";

    private static final Pattern ERROR = Pattern.compile("#(N/A|NAME\\?|GETTING_DATA|[A-Z][A-Z/0 ]+!)");
    /** A spreadsheet keeps 15 digits. What follows them is the noise of binary fractions. */
    private static final MathContext KEPT_DIGITS = new MathContext(15);
    /** A subtraction moves that noise up, as in 10.1 - 10 = 0.0999999999999996. */
    private static final int KEPT_DECIMALS = 12;

    private static final int LAST_DATE_SERIAL = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern OTHER_CURRENCY = Pattern.compile("[\\p{Sc}&&[^$]]|(?<=\\[\\$)(?!USD)[A-Z]{3}");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Map<Integer, Style> styles = new HashMap<>();

    /** What a number format says of a cell's meaning. {@code minDigits} is 4 for the format 0000. */
    private record Style(boolean isDate, boolean showsTime, boolean isPercent, int minDigits, String currency) {
        static Style of(int id, String format) {
            String code = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
            // These built-in formats are the dates of East Asian locales, and have no text in the file.
            boolean isLocalDate = format.isEmpty() && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
            Matcher currency = OTHER_CURRENCY.matcher(format);
            return new Style(
                    isLocalDate || code.matches(".*[ymdhs].*"),
                    code.contains("h"),
                    code.contains("%"),
                    code.matches("0+") ? code.length() : 0,
                    currency.find() ? " " + currency.group() : "");
        }
    }

    /** Whether a cell's text is an error such as #N/A, and not a value. */
    static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    String textOf(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return textOf(cell, number);
        }
        // The library gives no value both for a result of "" and for none at all.
        boolean hasNoResult = cell.getValue() == null
                && cell.getFormula() != null
                && (cell.getRawValue() == null || !cell.getFormula().contains("\"\""));
        return hasNoResult ? NOT_CALCULATED : cell.getText();
    }

    private String textOf(Cell cell, BigDecimal stored) {
        BigDecimal number = stored.round(KEPT_DIGITS);
        long wholeDigits = (long) number.precision() - number.scale();
        if (wholeDigits > KEPT_DIGITS.getPrecision()) {
            // In this form, such as 1.2E+17, it is refused as a number that has lost digits.
            return number.stripTrailingZeros().toString();
        }
        number = wholeDigits < -KEPT_DECIMALS ? BigDecimal.ZERO : number.setScale(KEPT_DECIMALS, RoundingMode.HALF_UP);
        Style style = styles.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                id -> Style.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
        if (style.isDate && number.signum() >= 0 && number.longValue() <= LAST_DATE_SERIAL) {
            return dateText(cell.asDate(), number.longValue() > 0, style.showsTime);
        }
        if (style.isPercent) {
            return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
        }
        String plain = number.stripTrailingZeros().toPlainString();
        int zeros = Digits.parse(plain) == Digits.NOT_DIGITS ? 0 : Math.max(0, style.minDigits - plain.length());
        return "0".repeat(zeros) + plain + style.currency;
    }

    private static String dateText(LocalDateTime stored, boolean hasDay, boolean showsTime) {
        LocalDateTime time = stored.plusNanos(500_000_000).withNano(0);
        if (!hasDay) {
            return TIME.format(time);
        }
        boolean hasTime = showsTime || time.toLocalTime().toSecondOfDay() > 0;
        return time.toLocalDate() + (hasTime ? " " + TIME.format(time) : "");
    }
}
