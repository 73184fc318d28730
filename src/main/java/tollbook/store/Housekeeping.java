package tollbook.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tollbook.support.FileBytes;

/** Removes what the database does not list. A file that is not listed does not exist, as far as any bill goes. */
public final class Housekeeping {
    private static final Pattern OURS = Pattern.compile(".*\\.(seg|ledger|csv|spool)(\\.partial)?");

    private Housekeeping() {}

    /** Call it only while no job is running, and after the database has been synced. */
    public static void sweep(Store store) {
        DataFolder folder = store.folder();
        Set<Path> storedRuns = new HashSet<>();
        Set<Path> listed = new HashSet<>(store.drafts().files());
        for (Run run : store.runs().withCalls()) {
            listed.add(folder.ledger(run.ledgerDigest()));
            if (run.stored()) {
                storedRuns.add(folder.segmentsOf(run.id()));
            } else {
                store.files().ofRun(run.id()).forEach(file -> listed.add(folder.spool(file.id())));
                store.segments()
                        .ofRun(run.id())
                        .forEach(segment -> listed.add(segment.ref().file()));
            }
        }
        for (Path run : FileBytes.list(folder.segments())) {
            if (!storedRuns.contains(run) && Files.isDirectory(run)) {
                deleteUnlisted(run, listed);
                deleteIfEmpty(run);
            }
        }
        deleteUnlisted(folder.ledgers(), listed);
        deleteUnlisted(folder.drafts(), listed);
        deleteUnlisted(folder.spool(), listed);
        FileBytes.list(folder.root()).stream()
                .filter(file -> file.getFileName().toString().matches("stop-\\d+") || file.equals(folder.creating()))
                .forEach(FileBytes::delete);
    }

    static void removeEmptyStore(DataFolder folder, boolean withFolder) {
        FileBytes.writeDurably(folder.creating(), new byte[0]);
        Stream.of(
                        folder.marker(),
                        folder.database(),
                        folder.creating(),
                        folder.databaseAddress(),
                        folder.databaseLock(),
                        folder.runLock())
                .forEach(FileBytes::delete);
        if (withFolder) {
            deleteIfEmpty(folder.root());
        }
    }

    private static void deleteUnlisted(Path folder, Set<Path> listed) {
        FileBytes.list(folder).stream()
                .filter(file -> !listed.contains(file)
                        && OURS.matcher(file.getFileName().toString()).matches())
                .forEach(FileBytes::delete);
    }

    private static void deleteIfEmpty(Path folder) {
        if (FileBytes.list(folder).isEmpty()) {
            FileBytes.delete(folder);
        }
    }
}
