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
 * What a run is asked to do, apart from its files.
 *
 * @param period the period to bill or to rate again, or null for each
 * @param arguments whatever else a restart must know, by name
 */
public record JobRequest(Kind kind, @Nullable YearMonth period, Map<String, String> arguments) {
    /** The command, which is also its job's name. The names are stored. */
    public enum Kind {
        RUN,
        RATE,
        BILL,
        RECYCLE,
        WRITE_OFF,
        RERATE,
        CLOSE,
        INVOICE;

        public boolean readsFiles() {
            return this == RUN || this == RATE;
        }

        /** Whether it replaces stored records. */
        public boolean revises() {
            return this == RECYCLE || this == WRITE_OFF || this == RERATE;
        }

        public boolean bills() {
            return this == RUN || this == BILL || this == CLOSE;
        }
    }

    public static JobRequest of(Kind kind, @Nullable YearMonth period) {
        return new JobRequest(kind, period, Map.of());
    }

    /** Leaves out the arguments that are blank. */
    public static JobRequest of(Kind kind, @Nullable YearMonth period, Map<String, String> arguments) {
        Map<String, String> given = new HashMap<>(arguments);
        given.values().removeIf(String::isEmpty);
        return new JobRequest(kind, period, Map.copyOf(given));
    }

    public String argument(String name) {
        return arguments.getOrDefault(name, "");
    }

    /** As the command's options would give them. */
    public String describeArguments() {
        return Stream.concat(
                        Stream.ofNullable(period).map(month -> "--period " + month),
                        new TreeMap<>(arguments)
                                .entrySet().stream()
                                        .map(entry -> "--" + entry.getKey() + " '" + entry.getValue() + "'"))
                .collect(Collectors.joining(" "));
    }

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
