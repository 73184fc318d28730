package tollbook.intake;

import java.nio.file.Path;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import tollbook.config.Settings;
import tollbook.config.Source;

/**
 * A file to rate, by its real path.
 *
 * @param zoneOption the zone that the command named, if it named one
 */
public record Input(Path path, @Nullable ZoneId zoneOption) {
    /** The zone of the file's times that have no offset. */
    public ZoneId zone(Settings settings) {
        if (zoneOption != null) {
            return zoneOption;
        }
        Source source = settings.sourceOf(path);
        return source == null || source.zone() == null ? settings.timeZone() : source.zone();
    }
}
