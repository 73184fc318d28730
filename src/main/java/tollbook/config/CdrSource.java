package tollbook.config;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.DialPlan;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.SpellingHints;
import tollbook.common.input.YamlNode;

/**
 * An entry under {@code sources} in tollbook.yml: a switch, recognized by the paths of its call record files.
 *
 * @param pattern the glob as written, such as {@code east/*.csv}
 * @param files the compiled pattern
 * @param format the name of the files' format, or null to detect the format
 * @param zone the zone of times without an offset, or null to use the format's zone or the {@code time_zone} setting
 */
public record CdrSource(
        String name,
        String pattern,
        PathMatcher files,
        @Nullable String format,
        @Nullable ZoneId zone,
        DialPlan dialPlan) {
    static CdrSource read(YamlNode node, List<String> formats) {
        node.allowKeys(DialPlan.KEYS, "name", "files", "format", "zone");
        YamlNode format = node.get("format");
        if (!format.isBlank() && !formats.contains(format.text())) {
            format.fault(SpellingHints.unknownName("format", format.text(), formats));
        }
        String pattern = node.get("files").text();
        return new CdrSource(
                node.get("name").textOr(pattern),
                pattern,
                readPattern(node.get("files")),
                format.isBlank() ? null : format.text(),
                node.has("zone") ? node.get("zone").zone() : null,
                DialPlan.read(node));
    }

    /**
     * This source's part of the configuration digest, which is stored. The format and zone are left out, because a run
     * stores those with each file.
     */
    String digestText() {
        return pattern + dialPlan.digestText();
    }

    boolean matches(Path file) {
        return files.matches(file.toAbsolutePath());
    }

    /** A pattern that does not start with a slash is matched against the end of the path. */
    private static PathMatcher readPattern(ConfigValue pattern) {
        try {
            String glob = pattern.requiredText();
            return FileSystems.getDefault().getPathMatcher("glob:" + (glob.startsWith("/") ? glob : "**/" + glob));
        } catch (PatternSyntaxException e) {
            pattern.reportExpected("a pattern of file names, such as east/*.csv");
            return file -> false;
        }
    }
}
