package tollbook.console;

import java.io.File;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.access.AccessUsage;
import tollbook.explain.CallExplainer;
import tollbook.rating.Rules;
import tollbook.support.Failures;
import tollbook.support.FileBytes;
import tollbook.support.UsageException;

/** Today's configuration, read again whenever a file in its folder changes. */
final class CurrentRules {
    private static final int DEEPEST_FOLDER = 3;

    private final Path folder;
    private final Memo<List<String>, Checked> loaded = new Memo<>("configuration", Shelf.ofLast(1));

    /** The rules, or else their faults. */
    private record Checked(@Nullable Rules rules, String faults) {}

    CurrentRules(Installation installation) {
        folder = installation.configFolder();
    }

    /** Throws a usage error that lists the faults, if there are any. */
    Rules get() {
        Checked checked = loaded.get(stamps(), this::load);
        if (checked.rules == null) {
            throw new UsageException(checked.faults);
        }
        return checked.rules;
    }

    /** "" if there are none, and null if that is not known yet. */
    @Nullable
    String faults() {
        Checked checked = loaded.getIfReady(stamps(), this::load);
        return checked == null ? null : checked.faults;
    }

    /** Gives an account's name, or "" while the configuration is faulty. */
    Function<String, String> names() {
        Rules rules = loaded.get(stamps(), this::load).rules;
        return account -> rules == null
                ? ""
                : rules.configuration().accounts().get(account).name();
    }

    /** The stored calls are read only for access, whose factors depend on the month's traffic. */
    CallExplainer explainer(Function<YearMonth, AccessUsage> usage) {
        Rules rules = get();
        return new CallExplainer(rules.configuration(), rules.catalog(), usage);
    }

    private Checked load() {
        try {
            return new Checked(Rules.load(folder), "");
        } catch (UsageException e) {
            return new Checked(null, Failures.describe(e).replace(" Nothing was changed.", ""));
        }
    }

    private List<String> stamps() {
        return stampsOf(folder, DEEPEST_FOLDER).toList();
    }

    private static Stream<String> stampsOf(Path path, int depth) {
        File file = path.toFile();
        return file.isDirectory() && depth > 0
                ? FileBytes.list(path).stream()
                        .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                        .flatMap(entry -> stampsOf(entry, depth - 1))
                : Stream.of(path + " " + file.length() + " " + file.lastModified() + " " + file.canRead());
    }
}
