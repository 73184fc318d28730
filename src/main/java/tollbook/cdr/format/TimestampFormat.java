package tollbook.cdr.format;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;

/**
 * How a format writes a date and time: as a count since 1970, by a pattern, or as text. Text is ISO 8601, or the form
 * in which a US spreadsheet saves it, such as 11/17/2026 8:30 PM.
 *
 * @param epochUnitMillis the unit of a count since 1970 (1000 for seconds), or 0 if times are not such a count
 * @param pattern the format's own pattern, or null
 * @param lacksYear whether the pattern has a month and a day but no year
 */
public record TimestampFormat(int epochUnitMillis, @Nullable DateTimeFormatter pattern, boolean lacksYear) {
    private static final ZonedDateTime EXAMPLE = ZonedDateTime.of(2026, 11, 17, 20, 30, 15, 0, ZoneOffset.UTC);

    static TimestampFormat read(ConfigValue value) {
        return switch (value.textOr("text")) {
            case "text" -> new TimestampFormat(0, null, false);
            case "epoch-seconds" -> new TimestampFormat(1000, null, false);
            case "epoch-milliseconds" -> new TimestampFormat(1, null, false);
            default -> readPattern(value);
        };
    }

    public boolean isText() {
        return epochUnitMillis == 0 && pattern == null;
    }

    /** Whether the format itself says that times are given only to the minute. */
    public boolean lacksSeconds() {
        return pattern != null && pattern.format(EXAMPLE).equals(pattern.format(EXAMPLE.plusSeconds(1)));
    }

    private static TimestampFormat readPattern(ConfigValue value) {
        try {
            DateTimeFormatter pattern = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(value.text())
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.US)
                    .withResolverStyle(ResolverStyle.STRICT);
            // Refuse a pattern that cannot parse its own output, such as 'hh' without 'a': it would fail on every
            // record.
            TemporalAccessor parsed = pattern.parse(pattern.format(EXAMPLE));
            boolean lacksYear = !parsed.isSupported(ChronoField.YEAR);
            if (!parsed.isSupported(ChronoField.NANO_OF_DAY)
                    || !parsed.isSupported(ChronoField.MONTH_OF_YEAR)
                    || !parsed.isSupported(ChronoField.DAY_OF_MONTH)) {
                throw new DateTimeException("no date and time");
            }
            return new TimestampFormat(0, pattern, lacksYear);
        } catch (IllegalArgumentException | DateTimeException e) {
            value.reportExpected(
                    "text, epoch-seconds, epoch-milliseconds, or a pattern with a date and a time, such as yyyyMMddHHmmss");
            return new TimestampFormat(0, null, false);
        }
    }
}
