package tollbook.config;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.format.FormatRegistry;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlFile;
import tollbook.common.input.YamlNode;

/**
 * The contents of tollbook.yml.
 *
 * @param ownCarrierCodes the codes that choose our own toll when dialed as 101XXXX, or null if they are not listed
 * @param threads how many cores to keep busy
 * @param chunkRecords the most records that one thread rates between two commits
 * @param maxSuspense null for no limit
 * @param metricsFile where to write metrics, or null for nowhere
 */
public record Settings(
        ZoneId timeZone,
        List<CdrSource> sources,
        @Nullable SortedSet<Integer> ownCarrierCodes,
        int threads,
        int chunkRecords,
        @Nullable SuspenseLimit maxSuspense,
        int maxDurationSeconds,
        DatabaseSettings database,
        RemoteSettings remote,
        NightlySettings nightly,
        @Nullable Path metricsFile) {
    public static final int MAX_THREADS = 256;
    public static final int MAX_CHUNK_RECORDS = 4_000_000;

    private static final int MAX_DURATION_SECONDS = (int) (CallBlock.MAX_DURATION_MILLIS / 1000);
    private static final String FILE = "tollbook.yml";
    private static final int DEFAULT_CHUNK_RECORDS = 262_144;

    /**
     * How to connect to the database. {@link #toString} leaves out the values, to keep the password out of logs.
     *
     * @param url a JDBC URL, or "" for the embedded database
     */
    public record DatabaseSettings(String url, String user, String password) {
        public boolean isPostgres() {
            return url.startsWith("jdbc:postgresql:");
        }

        @Override
        public String toString() {
            return "database settings";
        }
    }

    /**
     * How a manager reaches its workers through the message broker, and how they share the work. {@link #toString}
     * leaves out the values, to keep the password out of logs.
     *
     * @param partitions the number of partitions into which a manager divides each step
     * @param timeout how long a worker may be silent before its partitions go to other workers
     */
    public record RemoteSettings(String url, String user, String password, int partitions, Duration timeout) {
        @Override
        public String toString() {
            return "remote settings";
        }
    }

    /** Reads the settings alone, for commands that need no tariff. The folder need not exist. */
    public static Settings load(Path folder) {
        ConfigFaults faults = new ConfigFaults();
        Settings settings = read(new ConfigFolder(folder, faults));
        faults.throwIfAny();
        return settings;
    }

    static Settings read(ConfigFolder folder) {
        YamlNode root = Objects.requireNonNullElseGet(YamlFile.read(folder, FILE), () -> YamlFile.blank(folder, FILE));
        root.allowKeys(
                "time_zone",
                "sources",
                "own_carrier_codes",
                "batch",
                "limits",
                "database",
                "broker",
                "nightly",
                "metrics_file");
        Function<ConfigValue, Path> paths = value -> readPath(value, folder);
        YamlNode batch = root.get("batch").allowKeys("threads", "chunk_records", "partitions", "worker_timeout");
        YamlNode limits = root.get("limits").allowKeys("max_suspense", "max_duration");
        YamlNode database = root.get("database").allowKeys("url", "user", "password");
        YamlNode broker = root.get("broker").allowKeys("url", "user", "password");
        return new Settings(
                root.has("time_zone") ? root.get("time_zone").zone() : ZoneId.of("America/New_York"),
                root.get("sources").items().stream()
                        .map(source -> CdrSource.read(source, FormatRegistry.namesIn(folder)))
                        .toList(),
                readCarrierCodes(root.get("own_carrier_codes")),
                batch.get("threads").integerOr(Runtime.getRuntime().availableProcessors(), 1, MAX_THREADS),
                batch.get("chunk_records").integerOr(DEFAULT_CHUNK_RECORDS, 1, MAX_CHUNK_RECORDS),
                readSuspenseLimit(limits.get("max_suspense")),
                limits.get("max_duration").integerOr(MAX_DURATION_SECONDS, 1, MAX_DURATION_SECONDS),
                new DatabaseSettings(
                        database.get("url").text(),
                        database.get("user").text(),
                        database.get("password").text()),
                new RemoteSettings(
                        broker.get("url").text(),
                        broker.get("user").text(),
                        broker.get("password").text(),
                        batch.get("partitions").integerOr(16, 1, 4096),
                        Duration.ofSeconds(batch.get("worker_timeout").integerOr(30, 3, 600))),
                NightlySettings.read(root.get("nightly"), paths),
                root.has("metrics_file") ? paths.apply(root.get("metrics_file")) : null);
    }

    /**
     * The settings that can change an amount, as text for the configuration digest. The digest is stored, so the form
     * of this text must not change.
     */
    String digestText() {
        return timeZone + " " + maxDurationSeconds
                + sources.stream().map(CdrSource::digestText).toList() + carrierCodesText();
    }

    /** {@link #ownCarrierCodes} as text for digests, which is empty if they are not listed. */
    public String carrierCodesText() {
        return ownCarrierCodes == null ? "" : " own carrier codes " + ownCarrierCodes;
    }

    /**
     * The first source whose pattern matches a file, or null. A final ".gz" is optional in the match.
     *
     * @param entry the name of an entry if the file is a zip archive; the pattern may match that entry too
     */
    public @Nullable CdrSource sourceOf(Path file, String entry) {
        List<Path> names = Stream.of(file.toString(), file + "/" + entry.replace('\0', '?'))
                .flatMap(name -> Stream.of(name, name.replaceFirst("\\.gz$", "")))
                .map(Path::of)
                .toList();
        return sources.stream()
                .filter(source -> names.stream().anyMatch(source::matches))
                .findFirst()
                .orElse(null);
    }

    /** An empty list says that no code is ours. */
    private static @Nullable SortedSet<Integer> readCarrierCodes(YamlNode codes) {
        return codes.isBlank()
                ? null
                : Collections.unmodifiableSortedSet(new TreeSet<>(codes.setOf(code -> code.integer(0, 9999))));
    }

    private static @Nullable SuspenseLimit readSuspenseLimit(ConfigValue value) {
        SuspenseLimit limit = SuspenseLimit.parse(value.text());
        if (limit == null && !value.isBlank()) {
            value.reportExpected(SuspenseLimit.EXPECTED_FORMAT);
        }
        return limit;
    }

    /**
     * Resolves a relative path against the configuration folder's parent, not the working directory, so that the path
     * means the same under cron.
     */
    private static Path readPath(ConfigValue value, ConfigFolder folder) {
        return Path.of(folder.origin("", 0).file())
                .toAbsolutePath()
                .normalize()
                .resolveSibling(value.requiredText().replace('\0', '?'));
    }
}
