package tollbook.store;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run is asked to do, apart from which files it reads. It is stored with the run, so that a restart does the
 * same.
 *
 * @param period the period to bill or to rate again, or null for all periods
 * @param arguments the command's other options by name, such as {@code account} or {@code reason}
 */
public record JobRequest(Kind kind, @Nullable YearMonth period, Map<String, String> arguments) {
    /** The command, which also names its job. The database stores these names, so they must not change. */
    public enum Kind {
        RUN,
        RATE,
        BILL,
        RECYCLE,
        WRITE_OFF,
        RERATE,
        /** Not a command: before a bill, rates again the stored calls that an edit of the configuration affects. */
        REFRESH,
        WITHDRAW,
        CLOSE,
        INVOICE,
        /** Not a command or a job: what the {@code assemble} step of another run stores. */
        ASSEMBLE;

        public boolean readsFiles() {
            return this == RUN || this == RATE;
        }

        /** Whether the command replaces stored records with new results. */
        public boolean revises() {
            return this == RECYCLE || this == WRITE_OFF || this == RERATE || this == REFRESH || this == WITHDRAW;
        }

        public boolean bills() {
            return this == RUN || this == BILL || this == CLOSE;
        }
    }

    public static JobRequest of(Kind kind, @Nullable YearMonth period) {
        return new JobRequest(kind, period, Map.of());
    }

    /** Makes a request, leaving out the arguments that are empty. */
    public static JobRequest of(Kind kind, @Nullable YearMonth period, Map<String, String> arguments) {
        Map<String, String> given = new HashMap<>(arguments);
        given.values().removeIf(String::isEmpty);
        return new JobRequest(kind, period, Map.copyOf(given));
    }

    /** The argument's value, or "" if it was not given. */
    public String argument(String name) {
        return arguments.getOrDefault(name, "");
    }

    /** The period and arguments as command-line options, such as {@code --period 2026-11 --account 'A-1'}. */
    public String describeArguments() {
        return Stream.concat(
                        Stream.ofNullable(period).map(month -> "--period " + month),
                        new TreeMap<>(arguments)
                                .entrySet().stream()
                                        .map(entry -> "--" + entry.getKey() + " '" + entry.getValue() + "'"))
                .collect(Collectors.joining(" "));
    }

    /** The arguments in their stored form, which is that of a URL's query: {@code account=A-1&reason=test+calls}. */
    String encodeArguments() {
        return arguments.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    static Map<String, String> decodeArguments(String text) {
        return Arrays.stream(text.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(
                        pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }
}
