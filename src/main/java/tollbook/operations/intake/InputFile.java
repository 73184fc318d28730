package tollbook.operations.intake;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;

/** A file to rate, by its real path, with the format and time zone that the command gave for it. */
public record InputFile(Path path, ReadOptions options) {
    /** The format that the file, or an entry of it, must be in. Null if the format is to be detected. */
    @Nullable
    String formatName(Configuration configuration, String entry) {
        return options.formatNameFor(configuration.settings().sourceOf(path, entry));
    }

    ParseSettings parseSettings(Configuration configuration, String entry, FileLayout layout) {
        return options.parseSettingsFor(configuration, configuration.settings().sourceOf(path, entry), layout);
    }
}
