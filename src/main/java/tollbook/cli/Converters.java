package tollbook.cli;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import tollbook.call.Status;
import tollbook.config.SuspenseLimit;
import tollbook.input.Dates;
import tollbook.input.Spelling;
import tollbook.support.Labels;
import tollbook.support.UsageException;
import tollbook.time.Days;

/** Reads option values, with messages that say what was expected. */
final class Converters {
    private Converters() {}

    static void register(CommandLine commandLine) {
        commandLine.registerConverter(YearMonth.class, Converters::period);
        commandLine.registerConverter(ZoneId.class, Converters::zone);
        commandLine.registerConverter(
                SuspenseLimit.class, text -> orExpected(SuspenseLimit.parse(text), text, SuspenseLimit.EXPECTED));
        commandLine.registerConverter(
                Status.class,
                text -> orExpected(
                        Labels.index(Status.class).get(text), text, "rated, duplicate, skipped or suspended"));
    }

    /** The option's value if it was given and is in range, else the fallback. */
    static int inRange(String option, @Nullable Integer value, int most, int fallback) {
        if (value != null && (value < 1 || value > most)) {
            throw new UsageException(option + " must be from 1 to " + Labels.grouped(most) + ".");
        }
        return value == null ? fallback : value;
    }

    private static YearMonth period(String text) {
        LocalDate first = text.length() == 7 ? Dates.parse(text + "-01") : null;
        boolean valid = first != null && first.getYear() >= Days.FIRST_YEAR && first.getYear() <= Days.LAST_YEAR;
        return YearMonth.from(orExpected(valid ? first : null, text, "a year and month, such as 2026-11"));
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            return orExpected(null, text, "a time zone, such as America/New_York or UTC");
        }
    }

    private static <T> T orExpected(@Nullable T value, String text, String expected) {
        if (value == null) {
            throw new CommandLine.TypeConversionException(Spelling.quote(text) + " is not " + expected);
        }
        return value;
    }
}
