package tollbook.store;

import java.nio.file.Path;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A switch file, as it was when a run took it on.
 *
 * @param zoneOption the zone that the command named, if it named one
 * @param firstOffset where its first record starts
 */
public record SourceFile(
        long id, FileIdentity identity, @Nullable ZoneId zoneOption, ZoneId zone, long firstOffset, int headerLines) {

    public Path path() {
        return identity.path();
    }
}
