package tollbook.cli;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import tollbook.call.Direction;
import tollbook.call.Service;
import tollbook.call.Status;
import tollbook.config.SuspenseLimit;
import tollbook.document.DocumentFormat;
import tollbook.input.Dates;
import tollbook.input.Spelling;
import tollbook.support.Labels;
import tollbook.support.UsageException;

/** Reads option values, with messages that say what was expected. */
final class Converters {
    private Converters() {}

    static void register(CommandLine commandLine) {
        commandLine.registerConverter(YearMonth.class, Converters::period);
        commandLine.registerConverter(ZoneId.class, Converters::zone);
        commandLine.registerConverter(
                SuspenseLimit.class, text -> orExpected(SuspenseLimit.parse(text), text, SuspenseLimit.EXPECTED));
        registerLabels(commandLine, Status.class, Set.of());
        registerLabels(commandLine, DocumentFormat.class, Set.of());
        registerLabels(commandLine, ExportCommand.RowFormat.class, Set.of());
        registerLabels(commandLine, Service.class, Set.of(Service.UNKNOWN));
        registerLabels(commandLine, Direction.class, Set.of(Direction.NONE));
    }

    private static <E extends Enum<E>> void registerLabels(CommandLine commandLine, Class<E> type, Set<E> notOffered) {
        commandLine.registerConverter(type, text -> {
            Map<String, E> options = Labels.index(type);
            options.values().removeAll(notOffered);
            return orExpected(options.get(text), text, "one of: " + String.join(", ", options.keySet()));
        });
    }

    /** The option's value if it was given and is in range, else the fallback. */
    static int inRange(String option, @Nullable Integer value, int most, int fallback) {
        if (value != null && (value < 1 || value > most)) {
            throw new UsageException(option + " must be from 1 to " + Labels.grouped(most) + ".");
        }
        return value == null ? fallback : value;
    }

    private static YearMonth period(String text) {
        return orExpected(Dates.period(text), text, "a year and month, such as 2026-11");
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
