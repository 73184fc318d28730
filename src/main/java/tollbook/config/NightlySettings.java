package tollbook.config;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.Glob;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.YamlNode;

/**
 * What the nightly run takes, and where it puts it afterwards.
 *
 * @param settleSeconds how long a file must have been left alone to count as whole
 * @param growingFiles the names of logs that a switch writes to all day; they are taken as they are, and never moved
 * @param archive null to leave files where they are
 */
public record NightlySettings(
        List<Path> inboxes,
        int settleSeconds,
        List<Glob> growingFiles,
        @Nullable Path archive) {
    private static final int DEFAULT_SETTLE_SECONDS = 300;

    static NightlySettings read(YamlNode node, Function<ConfigValue, Path> paths) {
        node.allowKeys("inboxes", "settle_seconds", "growing", "archive");
        return new NightlySettings(
                node.get("inboxes").items().stream().map(paths).toList(),
                node.get("settle_seconds").integerOr(DEFAULT_SETTLE_SECONDS, 0, 86_400),
                (node.has("growing") ? node.get("growing").texts() : List.of("Master.csv"))
                        .stream().map(Glob::new).toList(),
                node.has("archive") ? paths.apply(node.get("archive")) : null);
    }

    public boolean isGrowing(Path file) {
        return growingFiles.stream().anyMatch(name -> name.matches(String.valueOf(file.getFileName())));
    }
}
