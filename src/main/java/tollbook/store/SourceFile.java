package tollbook.store;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.parse.FileLayout;
import tollbook.cdr.parse.ParseSettings;
import tollbook.config.CdrSource;
import tollbook.config.Configuration;
import tollbook.config.ReadOptions;
import tollbook.config.Settings;

/**
 * A switch file, as it was when a run accepted it. A file that has grown is accepted again under a new id, to be read
 * from where the last reading ended.
 *
 * @param spooled whether the file had to be unpacked or converted, so that its text is read from the spool folder
 */
public record SourceFile(
        long id,
        FileIdentity identity,
        boolean spooled,
        ReadOptions options,
        ZoneId zone,
        FileLayout layout,
        Start start) {
    /**
     * The byte offset at which reading began, and how many lines and records lie before that offset.
     *
     * @param previousFileId the id that the file had before it grew, or 0
     */
    public record Start(long offset, long linesBefore, long recordsBefore, long previousFileId) {}

    public Path path() {
        return identity.path();
    }

    /** The file's path, followed by the entry's name if the file is in an archive. */
    public String name() {
        return identity.name();
    }

    /**
     * Whether the segments, in the order given, cover all the bytes that were to be read, with no gap and no overlap.
     */
    public boolean isCoveredBy(List<ListedSegment> segments) {
        long reached = start.offset;
        for (ListedSegment segment : segments) {
            reached = reached == segment.input().start() ? segment.input().end() : -1;
        }
        return reached == identity.size();
    }

    /** Where the file's plain text is: in the spool folder, or in the file itself. */
    public Path textPath(DataFolder folder) {
        return spooled ? folder.spool(id) : path();
    }

    public @Nullable CdrSource source(Settings settings) {
        return settings.sourceOf(identity.path(), identity.entry());
    }

    /**
     * The settings for parsing the file under a configuration. Null if its format no longer exists, or now needs
     * columns that the file lacks.
     */
    public @Nullable ParseSettings parseSettings(Configuration configuration) {
        if (!configuration.formats().has(layout.format())) {
            return null;
        }
        ParseSettings parseSettings = options.parseSettingsFor(configuration, source(configuration.settings()), layout);
        return !parseSettings.format().hasHeader()
                        || layout.header().containsAll(parseSettings.format().requiredNames())
                ? parseSettings
                : null;
    }
}
