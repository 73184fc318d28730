package tollbook.operations.intake;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.NightlySettings;
import tollbook.config.ReadOptions;
import tollbook.store.FileIdentity;
import tollbook.store.Store;

/**
 * The folders that the nightly run takes its files from. It finds the files that are ready, and archives them once they
 * are stored.
 */
public final class Inboxes {
    private final NightlySettings settings;
    private final InputFinder.FoundFiles found;
    private final List<InputFile> ready = new ArrayList<>();
    private final List<Path> unsettled = new ArrayList<>();

    public Inboxes(NightlySettings settings, List<Path> ownFolders, Instant now) {
        if (settings.inboxes().isEmpty()) {
            throw new UsageException(
                    "No inbox is configured. Add to tollbook.yml, for example: nightly: {inboxes: [/srv/cdr]}");
        }
        this.settings = settings;
        found = InputFinder.find(
                settings.inboxes(),
                ReadOptions.NONE,
                Stream.concat(ownFolders.stream(), Stream.ofNullable(settings.archive()))
                        .toList());
        for (InputFile input : found.inputs()) {
            // A time far in the future comes from a wrong clock, and must not hold the file back for ever.
            long ageMillis = Math.abs(now.toEpochMilli() - input.path().toFile().lastModified());
            if (ageMillis < settings.settleSeconds() * 1000L && !settings.isGrowing(input.path())) {
                unsettled.add(input.path());
            } else {
                ready.add(input);
            }
        }
    }

    public InputFinder.FoundFiles ready() {
        return new InputFinder.FoundFiles(ready, found.refusals());
    }

    /** The files that were modified so recently that the switch may still be writing them. */
    public List<Path> unsettled() {
        return unsettled;
    }

    /**
     * Moves each file that is wholly stored, and unchanged since, to {@code ARCHIVE/DAY/INBOX-NAME/}. Growing logs stay
     * where they are.
     *
     * @param failures is told of each file that could not be moved
     * @return the number of files moved
     */
    public int archive(Store store, LocalDate day, Consumer<String> failures) {
        Path archive = settings.archive();
        int moved = 0;
        for (InputFile input : ready) {
            Path file = input.path();
            try {
                Path place = archive == null || settings.isGrowing(file) ? null : relativeArchivePath(file);
                if (archive != null && place != null && store.files().isRated(file, FileIdentity.changeStampOf(file))) {
                    Path archived = move(file, archive.resolve(day.toString()).resolve(place));
                    AliasRecorder.recordMove(store, file, archived.toRealPath());
                    moved++;
                }
            } catch (IOException e) {
                failures.accept(file + " is stored, but could not be archived: " + StorageException.reason(e) + ".");
            } catch (StorageException e) {
                failures.accept(file + " is stored, but could not be archived. " + e.getMessage());
            }
        }
        return moved;
    }

    /**
     * The name of the file's inbox, followed by the file's path within it. Null if the file is outside the inboxes, and
     * was reached by a link.
     */
    private @Nullable Path relativeArchivePath(Path file) throws IOException {
        for (Path inbox : settings.inboxes()) {
            if (Files.exists(inbox) && file.startsWith(inbox.toRealPath())) {
                return DurableFiles.parentFolder(inbox.toRealPath()).relativize(file);
            }
        }
        return null;
    }

    /** Moves a file, adding .2, .3 and so on to the new name if it is taken. Returns the new name. */
    private static Path move(Path file, Path wanted) throws IOException {
        Path to = wanted;
        for (int number = 2; Files.exists(to); number++) {
            to = wanted.resolveSibling(wanted.getFileName() + "." + number);
        }
        DurableFiles.createParentFolder(to);
        try {
            DurableFiles.rename(file, to);
        } catch (AtomicMoveNotSupportedException e) {
            // The archive is on another file system.
            DurableFiles.copy(file, to);
            Files.setLastModifiedTime(to, Files.getLastModifiedTime(file));
            Files.delete(file);
        }
        return to;
    }
}
