package tollbook.config;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.Glob;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;

/**
 * The {@code nightly} section of tollbook.yml: which files the nightly run rates, and where it moves them afterwards.
 *
 * @param settleSeconds how long a file must have been unchanged to count as complete
 * @param growingFiles the names of logs that a switch appends to all day; these are rated without waiting, and are
 *     never moved
 * @param archive the folder to move rated files to, or null to leave them where they are
 */
public record NightlySettings(
        List<Path> inboxes,
        int settleSeconds,
        List<Glob> growingFiles,
        @Nullable Path archive,
        SpendingLimits unusualSpending) {
    private static final int DEFAULT_SETTLE_SECONDS = 300;

    static NightlySettings read(YamlNode node, Function<ConfigValue, Path> paths) {
        node.allowKeys("inboxes", "settle_seconds", "growing", "archive", "unusual_spending");
        return new NightlySettings(
                node.get("inboxes").items().stream().map(paths).toList(),
                node.get("settle_seconds").integerOr(DEFAULT_SETTLE_SECONDS, 0, 86_400),
                (node.has("growing") ? node.get("growing").texts() : List.of("Master.csv"))
                        .stream().map(Glob::new).toList(),
                node.has("archive") ? paths.apply(node.get("archive")) : null,
                SpendingLimits.read(node.get("unusual_spending")));
    }

    public boolean isGrowing(Path file) {
        return growingFiles.stream().anyMatch(name -> name.matches(String.valueOf(file.getFileName())));
    }
}
