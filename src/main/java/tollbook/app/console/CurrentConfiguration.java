package tollbook.app.console;

import java.io.File;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AccessUsage;
import tollbook.common.DurableFiles;
import tollbook.common.FailureMessages;
import tollbook.common.UsageException;
import tollbook.operations.explain.CallExplainer;
import tollbook.rating.CompiledConfiguration;

/** The current configuration, loaded again whenever a file in its folder changes. */
final class CurrentConfiguration {
    private static final int MAX_FOLDER_DEPTH = 3;

    private final Path folder;
    private final BackgroundCache<List<String>, LoadResult> loaded = new BackgroundCache<>("configuration", 1);

    /** The configuration if it is valid; otherwise null, with a description of its faults. */
    private record LoadResult(@Nullable CompiledConfiguration compiled, String faults) {}

    CurrentConfiguration(Installation installation) {
        folder = installation.configFolder();
    }

    /** Returns the configuration, or throws a usage error that lists its faults. */
    CompiledConfiguration get() {
        LoadResult result = loaded.get(fileStamps(), this::load);
        if (result.compiled == null) {
            throw new UsageException(result.faults);
        }
        return result.compiled;
    }

    /** Returns the configuration's faults, an empty string if it has none, or null if it is still being loaded. */
    @Nullable
    String faultsIfReady() {
        LoadResult result = loaded.getIfReady(fileStamps(), this::load);
        return result == null ? null : result.faults;
    }

    /** Returns a look-up from an account's id to its name. Names are empty while the configuration has faults. */
    Function<String, String> accountNames() {
        CompiledConfiguration compiled = loaded.get(fileStamps(), this::load).compiled;
        return account -> compiled == null
                ? ""
                : compiled.configuration().accounts().get(account).name();
    }

    /** The explainer asks for {@code usage} only for an access call, whose factors depend on the month's traffic. */
    CallExplainer explainer(Function<YearMonth, AccessUsage> usage) {
        CompiledConfiguration compiled = get();
        return new CallExplainer(compiled.configuration(), compiled.catalog(), usage);
    }

    private LoadResult load() {
        try {
            return new LoadResult(CompiledConfiguration.load(folder), "");
        } catch (UsageException e) {
            return new LoadResult(null, FailureMessages.describe(e).replace(" Nothing was changed.", ""));
        }
    }

    /** Returns the cache key: each file's path, size, time of change and readability. */
    private List<String> fileStamps() {
        return stampsOf(folder, MAX_FOLDER_DEPTH).toList();
    }

    private static Stream<String> stampsOf(Path path, int depth) {
        File file = path.toFile();
        return file.isDirectory() && depth > 0
                ? DurableFiles.list(path).stream()
                        .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                        .flatMap(entry -> stampsOf(entry, depth - 1))
                : Stream.of(path + " " + file.length() + " " + file.lastModified() + " " + file.canRead());
    }
}
