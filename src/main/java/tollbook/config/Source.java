package tollbook.config;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.ZoneId;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.FileLayout;
import tollbook.input.Value;
import tollbook.input.YamlNode;

/**
 * A switch, known by the names of its files.
 *
 * @param zone the zone of times that have no offset, or null for the {@code time_zone} setting
 */
public record Source(PathMatcher files, @Nullable ZoneId zone) {
    static Source read(YamlNode node) {
        node.allowKeys("name", "files", "format", "zone");
        if (node.has("format") && !node.get("format").text().equals(FileLayout.NATIVE)) {
            node.get("format").expected(FileLayout.NATIVE);
        }
        return new Source(
                readPattern(node.get("files")),
                node.has("zone") ? node.get("zone").zone() : null);
    }

    boolean fits(Path file) {
        return files.matches(file.toAbsolutePath());
    }

    /** A pattern that does not start with a slash is matched against the end of the path. */
    private static PathMatcher readPattern(Value pattern) {
        try {
            String glob = pattern.required();
            return FileSystems.getDefault().getPathMatcher("glob:" + (glob.startsWith("/") ? glob : "**/" + glob));
        } catch (PatternSyntaxException e) {
            pattern.expected("a pattern of file names, such as east/*.csv");
            return file -> false;
        }
    }
}
