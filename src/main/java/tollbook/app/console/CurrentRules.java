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

/** Today's configuration, read again whenever a file in its folder changes. */
final class CurrentRules {
    private static final int MAX_FOLDER_DEPTH = 3;

    private final Path folder;
    private final BackgroundCache<List<String>, LoadResult> loaded = new BackgroundCache<>("configuration", 1);

    /** The rules, or else their faults. */
    private record LoadResult(@Nullable CompiledConfiguration rules, String faults) {}

    CurrentRules(Installation installation) {
        folder = installation.configFolder();
    }

    /** Throws a usage error that lists the faults, if there are any. */
    CompiledConfiguration get() {
        LoadResult result = loaded.get(fileStamps(), this::load);
        if (result.rules == null) {
            throw new UsageException(result.faults);
        }
        return result.rules;
    }

    /** "" if there are none, and null if that is not known yet. */
    @Nullable
    String faultsIfReady() {
        LoadResult result = loaded.getIfReady(fileStamps(), this::load);
        return result == null ? null : result.faults;
    }

    /** Gives an account's name, or "" while the configuration is faulty. */
    Function<String, String> accountNames() {
        CompiledConfiguration rules = loaded.get(fileStamps(), this::load).rules;
        return account -> rules == null
                ? ""
                : rules.configuration().accounts().get(account).name();
    }

    /** The stored calls are read only for access, whose factors depend on the month's traffic. */
    CallExplainer explainer(Function<YearMonth, AccessUsage> usage) {
        CompiledConfiguration rules = get();
        return new CallExplainer(rules.configuration(), rules.catalog(), usage);
    }

    private LoadResult load() {
        try {
            return new LoadResult(CompiledConfiguration.load(folder), "");
        } catch (UsageException e) {
            return new LoadResult(null, FailureMessages.describe(e).replace(" Nothing was changed.", ""));
        }
    }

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
