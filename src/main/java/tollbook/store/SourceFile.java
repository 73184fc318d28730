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
 * A switch file, as it was when a run took it on.
 *
 * @param spooled whether its text is read from the spool, and not from the file itself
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
     * Where its reading began, and what lies before that.
     *
     * @param previousFileId the id that the file had before it grew, or 0
     */
    public record Start(long offset, long linesBefore, long recordsBefore, long previousFileId) {}

    public Path path() {
        return identity.path();
    }

    /** The path, and the entry if it is in an archive. */
    public String name() {
        return FileIdentity.nameOf(identity.path(), identity.entry());
    }

    /** Whether these stretches, in their order, hold each byte that was to be read exactly once. */
    public boolean isCoveredBy(List<ListedSegment> segments) {
        long reached = start.offset;
        for (ListedSegment segment : segments) {
            reached = reached == segment.input().start() ? segment.input().end() : -1;
        }
        return reached == identity.size();
    }

    public Path textPath(DataFolder folder) {
        return spooled ? folder.spool(id) : path();
    }

    public @Nullable CdrSource source(Settings settings) {
        return settings.sourceOf(identity.path(), identity.entry());
    }

    /** How a configuration reads its records, or null if the format has gone or now needs columns that it lacks. */
    public @Nullable ParseSettings reading(Configuration configuration) {
        if (!configuration.formats().has(layout.format())) {
            return null;
        }
        ParseSettings parseSettings = options.reading(configuration, source(configuration.settings()), layout);
        return !parseSettings.format().hasHeader()
                        || layout.header().containsAll(parseSettings.format().requiredNames())
                ? parseSettings
                : null;
    }
}
