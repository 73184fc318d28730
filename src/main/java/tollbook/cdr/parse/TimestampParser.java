package tollbook.cdr.parse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.format.TimestampFormat;
import tollbook.common.Bytes;
import tollbook.common.input.DateText;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;

/** Parses a date and time in the {@link TimestampFormat} of a file's format. Not thread-safe. */
final class TimestampParser {
    private static final int MAX_TIME_BYTES = 64;
    private static final Pattern CLOCK_AND_REST =
            Pattern.compile("(.*?:\\d\\d)(?:[.,](\\d+))?( ?(?i:[AP]M))? ?(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.]\\d{2}.*");

    /** SMDR may pad with a space for a zero. At the start of a time, that space is already trimmed. */
    private static final Pattern SPACE_PADDED_DIGIT = Pattern.compile("(?:^|(?<=[ /]) )(\\d)(?!\\d)");

    private static final long FIRST_MILLIS = Days.of(LocalDate.of(Days.FIRST_YEAR, 1, 1)) * Days.MILLIS_PER_DAY;
    private static final long END_MILLIS = Days.of(LocalDate.of(Days.LAST_YEAR + 1, 1, 1)) * Days.MILLIS_PER_DAY;

    final IsoTimestampParser iso;

    /** The first example of each order that dates with the year last, such as 11/17/2026, have shown. */
    final Map<DateOrder, String> dateOrders = new EnumMap<>(DateOrder.class);

    private final byte[] bytes;
    private final TimestampFormat timestampFormat;
    private final ZoneClock clock;
    private final YearlessTimes yearless;

    /** @param modifiedMillis when the file had last changed, which dates times that have no year */
    TimestampParser(byte[] bytes, TimestampFormat timestampFormat, ZoneClock clock, long modifiedMillis) {
        yearless = new YearlessTimes(clock, modifiedMillis);
        this.bytes = bytes;
        this.timestampFormat = timestampFormat;
        this.clock = clock;
        iso = new IsoTimestampParser(clock);
    }

    /** Whether a cell holds a time, and not the blank or the zeros that switches write for none. */
    boolean isSet(ColumnCells cells, int row) {
        for (int at = cells.fieldIndex < 0 ? 0 : cells.start(row), end = cells.fieldIndex < 0 ? 0 : cells.end(row);
                at < end;
                at++) {
            if (bytes[at] > '0' && bytes[at] != ':') {
                return true;
            }
        }
        return false;
    }

    /** Milliseconds since 1970, or {@link CallBlock#UNREADABLE}. */
    long parse(ColumnCells cells, int row) {
        int from = cells.fieldIndex < 0 ? 0 : cells.trimmedStart(row);
        int to = cells.fieldIndex < 0 ? 0 : cells.trimmedEnd(row);
        if (from == to || to - from > MAX_TIME_BYTES) {
            return CallBlock.UNREADABLE;
        }
        if (timestampFormat.epochUnitMillis() > 0) {
            return inRange(NumericText.parseScaled(bytes, from, to, timestampFormat.epochUnitMillis()));
        }
        if (timestampFormat.pattern() != null) {
            String written = Bytes.text(bytes, from, to);
            String text = timestampFormat.lacksYear()
                    ? SPACE_PADDED_DIGIT.matcher(written).replaceAll("0$1")
                    : written;
            long millis = parseWithPattern(timestampFormat.pattern(), text);
            // SMDR writes A and P for AM and PM, which no pattern letter reads.
            int last = bytes[to - 1] | 0x20;
            return millis == CallBlock.UNREADABLE && (last == 'a' || last == 'p')
                    ? parseWithPattern(timestampFormat.pattern(), text + "M")
                    : millis;
        }
        long millis = iso.parse(bytes, from, to);
        return millis != CallBlock.UNREADABLE ? millis : parseSpreadsheetForm(Bytes.text(bytes, from, to));
    }

    private long parseWithPattern(DateTimeFormatter pattern, String text) {
        try {
            TemporalAccessor time = pattern.parse(text);
            if (timestampFormat.lacksYear()) {
                return inRange(yearless.epochMillis(time));
            }
            if (time.isSupported(ChronoField.INSTANT_SECONDS)) {
                return inRange(Instant.from(time).toEpochMilli());
            }
            long local =
                    inRange(LocalDateTime.from(time).toInstant(ZoneOffset.UTC).toEpochMilli());
            return local == CallBlock.UNREADABLE ? local : clock.epochMillis(local);
        } catch (DateTimeException | ArithmeticException e) {
            return CallBlock.UNREADABLE;
        }
    }

    /** Parses a time as a spreadsheet saves it, such as 11/17/2026 8:30 PM, by rewriting it as ISO 8601. */
    private long parseSpreadsheetForm(String text) {
        Matcher parts = CLOCK_AND_REST.matcher(text.replace('\u00A0', ' ').replace('\u202F', ' '));
        if (!parts.matches()) {
            return CallBlock.UNREADABLE;
        }
        recordDateOrder(text);
        String zone = Objects.requireNonNullElse(parts.group(4), "");
        String isoText = DateText.toIsoDateTime(parts.group(1).replaceFirst("(?<=\\d)T(?=\\d)", " ")
                        + Objects.requireNonNullElse(parts.group(3), ""))
                + (parts.group(2) == null ? "" : "." + parts.group(2))
                + (zone.equals("UTC") || zone.equals("GMT") ? "Z" : zone);
        return iso.parse(Bytes.paddedUtf8(isoText), 0, Bytes.utf8(isoText).length);
    }

    private void recordDateOrder(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            int first = Integer.parseInt(date.group(1));
            int second = Integer.parseInt(date.group(2));
            if (first != second && Math.min(first, second) <= 12) {
                dateOrders.putIfAbsent(
                        first > 12 ? DateOrder.DAY_FIRST : second > 12 ? DateOrder.MONTH_FIRST : DateOrder.EITHER,
                        text);
            }
        }
    }

    private static long inRange(long millis) {
        return millis >= FIRST_MILLIS && millis < END_MILLIS ? millis : CallBlock.UNREADABLE;
    }
}
