package tollbook.app.cli;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.DateText;
import tollbook.common.input.SpellingHints;
import tollbook.config.SuspenseLimit;
import tollbook.operations.document.DocumentFormat;

/** Parses the values of options. A bad value gets a message that says what was expected. */
final class OptionConverters {
    private OptionConverters() {}

    static void register(CommandLine commandLine) {
        commandLine.registerConverter(YearMonth.class, OptionConverters::parsePeriod);
        commandLine.registerConverter(ZoneId.class, OptionConverters::parseZone);
        commandLine.registerConverter(
                SuspenseLimit.class,
                text -> requireParsed(SuspenseLimit.parse(text), text, SuspenseLimit.EXPECTED_FORMAT));
        registerEnum(commandLine, RecordStatus.class, Set.of());
        registerEnum(commandLine, DocumentFormat.class, Set.of());
        registerEnum(commandLine, ExportCommand.RowFormat.class, Set.of());
        registerEnum(commandLine, CallService.class, Set.of(CallService.UNKNOWN));
        registerEnum(commandLine, Direction.class, Set.of(Direction.NONE));
    }

    private static <E extends Enum<E>> void registerEnum(CommandLine commandLine, Class<E> type, Set<E> notOffered) {
        commandLine.registerConverter(type, text -> {
            Map<String, E> options = Labels.byLabel(type);
            options.values().removeAll(notOffered);
            return requireParsed(options.get(text), text, "one of: " + String.join(", ", options.keySet()));
        });
    }

    /**
     * Returns the option's value, or the default if the option was not given. A value outside 1 to max is a usage
     * error.
     */
    static int positiveOrDefault(String option, @Nullable Integer value, int max, int defaultValue) {
        if (value != null && (value < 1 || value > max)) {
            throw new UsageException(option + " must be from 1 to " + Labels.withCommas(max) + ".");
        }
        return value == null ? defaultValue : value;
    }

    private static YearMonth parsePeriod(String text) {
        return requireParsed(DateText.parsePeriod(text), text, "a year and month, such as 2026-11");
    }

    private static ZoneId parseZone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            return requireParsed(null, text, "a time zone, such as America/New_York or UTC");
        }
    }

    private static <T> T requireParsed(@Nullable T value, String text, String expected) {
        if (value == null) {
            throw new CommandLine.TypeConversionException(SpellingHints.quote(text) + " is not " + expected);
        }
        return value;
    }
}
