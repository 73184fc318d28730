package tollbook.cdr;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.format.DurationUnit;
import tollbook.support.Bytes;
import tollbook.time.Days;

/** Reads the durations of a file, however its format spells them. */
final class DurationReader {
    private static final int LONGEST_DURATION_BYTES = 32;
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,3})?)");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(\\.\\d*)?");

    private final byte[] bytes;
    private final DurationUnit unit;
    private final boolean mayUseDecimalComma;

    DurationReader(byte[] bytes, Reading reading) {
        this.bytes = bytes;
        unit = reading.format().durations();
        mayUseDecimalComma = reading.layout().delimiter() != ',';
    }

    /** Milliseconds, or {@link Numerals#NOT_A_NUMBER} or {@link Numerals#OUT_OF_RANGE}. */
    long read(Cells cells, int row) {
        int from = cells.trimmedStart(row);
        int to = cells.trimmedEnd(row);
        if (unit == DurationUnit.SECONDS) {
            long millis = Numerals.durationMillis(bytes, from, to);
            return millis != Numerals.NOT_A_NUMBER || to - from > LONGEST_DURATION_BYTES
                    ? millis
                    : readRespelt(Bytes.text(bytes, from, to));
        }
        long millis = Numerals.scaled(bytes, from, to, unit.millis());
        if (unit == DurationUnit.MMMMSST && millis >= 0) {
            long underAMinute = millis % 100_000;
            return underAMinute < 60_000
                    ? Numerals.inRange(millis / 100_000 * 60_000 + underAMinute)
                    : Numerals.NOT_A_NUMBER;
        }
        return millis < 0 ? millis : Numerals.inRange(millis);
    }

    /** Where a comma could mark either decimals or thousands, neither is guessed. */
    private long readRespelt(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Numerals.inRange(
                    (Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2))) * Days.MILLIS_PER_MINUTE
                            + TypedFields.durationMillis(clock.group(3)));
        }
        boolean thousands = THOUSANDS.matcher(text).matches();
        if (thousands && mayUseDecimalComma && text.indexOf('.') < 0) {
            return Numerals.NOT_A_NUMBER;
        }
        String plain = text.replace(",", thousands ? "" : ".");
        return Numerals.durationMillis(Bytes.withSlack(plain), 0, Bytes.utf8(plain).length);
    }
}
