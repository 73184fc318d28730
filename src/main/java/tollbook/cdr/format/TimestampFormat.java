package tollbook.cdr.format;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;

/**
 * How a format writes an instant. With neither part, it is ISO 8601 or as a US spreadsheet saves it.
 *
 * @param epochUnitMillis the unit of a count since 1970, or 0 if times are not such a count
 */
public record TimestampFormat(int epochUnitMillis, @Nullable DateTimeFormatter pattern) {
    static TimestampFormat read(ConfigValue value) {
        return switch (value.textOr("text")) {
            case "text" -> new TimestampFormat(0, null);
            case "epoch-seconds" -> new TimestampFormat(1000, null);
            case "epoch-milliseconds" -> new TimestampFormat(1, null);
            default -> new TimestampFormat(0, readPattern(value));
        };
    }

    public boolean isText() {
        return epochUnitMillis == 0 && pattern == null;
    }

    private static @Nullable DateTimeFormatter readPattern(ConfigValue value) {
        try {
            DateTimeFormatter pattern = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(value.text())
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.US)
                    .withResolverStyle(ResolverStyle.STRICT);
            // A pattern that cannot read back what it writes, as with 'hh' and no 'a', could read no record.
            LocalDateTime.from(
                    pattern.parse(pattern.format(ZonedDateTime.of(2026, 11, 17, 20, 30, 15, 0, ZoneOffset.UTC))));
            return pattern;
        } catch (IllegalArgumentException | DateTimeException e) {
            value.reportExpected(
                    "text, epoch-seconds, epoch-milliseconds, or a pattern with a date and a time, such as yyyyMMddHHmmss");
            return null;
        }
    }
}
