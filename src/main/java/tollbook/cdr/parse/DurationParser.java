package tollbook.cdr.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.cdr.format.DurationUnit;
import tollbook.common.Bytes;
import tollbook.common.time.Days;

/** Parses a duration in the unit that the file's format declares. */
final class DurationParser {
    private static final int MAX_DURATION_BYTES = 32;
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,3})?)");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(\\.\\d*)?");

    private final byte[] bytes;
    private final DurationUnit unit;
    private final boolean mayUseDecimalComma;

    DurationParser(byte[] bytes, ParseSettings parseSettings) {
        this.bytes = bytes;
        unit = parseSettings.format().durationUnit();
        mayUseDecimalComma = parseSettings.layout().delimiter() != ',';
    }

    /** Milliseconds, or {@link NumericText#NOT_A_NUMBER} or {@link NumericText#OUT_OF_RANGE}. */
    long parse(ColumnCells cells, int row) {
        int from = cells.trimmedStart(row);
        int to = cells.trimmedEnd(row);
        if (unit == DurationUnit.SECONDS) {
            long millis = NumericText.durationMillis(bytes, from, to);
            return millis != NumericText.NOT_A_NUMBER || to - from > MAX_DURATION_BYTES
                    ? millis
                    : parseSpreadsheetForm(Bytes.text(bytes, from, to));
        }
        long millis = NumericText.parseScaled(bytes, from, to, unit.millis());
        if (unit == DurationUnit.MMMMSST && millis >= 0) {
            // The last three digits are seconds and tenths. Scaled to milliseconds, they are the last five.
            long underAMinute = millis % 100_000;
            return underAMinute < 60_000
                    ? NumericText.checkDurationRange(millis / 100_000 * 60_000 + underAMinute)
                    : NumericText.NOT_A_NUMBER;
        }
        return millis < 0 ? millis : NumericText.checkDurationRange(millis);
    }

    /**
     * Parses seconds written as 0:02:30, 1,234.5 or 12,5. In a file whose delimiter is not a comma, 1,234 could be
     * either 1234 or 1.234 seconds, and is refused.
     */
    private long parseSpreadsheetForm(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return NumericText.checkDurationRange(
                    (Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2))) * Days.MILLIS_PER_MINUTE
                            + UserInputParser.durationMillis(clock.group(3)));
        }
        boolean thousands = THOUSANDS.matcher(text).matches();
        if (thousands && mayUseDecimalComma && text.indexOf('.') < 0) {
            return NumericText.NOT_A_NUMBER;
        }
        String normalized = text.replace(",", thousands ? "" : ".");
        return NumericText.durationMillis(Bytes.paddedUtf8(normalized), 0, Bytes.utf8(normalized).length);
    }
}
