package tollbook.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tollbook.support.FileBytes;

/** Removes what the database does not list. A file that is not listed does not exist, as far as any bill goes. */
public final class Housekeeping {
    private static final Pattern OURS = Pattern.compile(".*\\.(seg|ledger|csv|splits|spool|spill)(\\.partial)?");

    private Housekeeping() {}

    /** Call it only while no job is running, and after the database has been synced. */
    public static void sweep(Store store) {
        DataFolder folder = store.folder();
        Set<Path> storedRuns = new HashSet<>();
        Set<Path> listed = new HashSet<>();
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
        sweepLines(store);
        deleteUnlisted(folder.spool(), listed);
        FileBytes.list(folder.root()).stream()
                .filter(file ->
                        file.getFileName().toString().matches("stop-\\d+|progress") || file.equals(folder.creating()))
                .forEach(FileBytes::delete);
    }

    /** Removes the invoice lines that later ones have replaced. */
    public static void sweepLines(Store store) {
        Set<Path> listed = Set.copyOf(store.drafts().files());
        deleteUnlisted(store.folder().drafts(), listed);
        deleteUnlisted(store.folder().closed(), listed);
    }

    /** Puts a period's lines where scripts look for them. Final lines are copied, so that no edit there can reach them. */
    public static void publish(Draft draft, DataFolder folder) {
        Path name = folder.invoiceLines(draft.period());
        if (draft.isClosed()) {
            FileBytes.copy(draft.lines().file(), name);
        } else {
            FileBytes.link(draft.lines().file(), name);
        }
    }

    /** All the files that a copy of the store needs. */
    static SortedSet<Path> listedFiles(Store store) {
        SortedSet<Path> files = new TreeSet<>(store.drafts().files());
        files.removeIf(file -> file.toString().endsWith(".splits") && !Files.exists(file));
        for (Run run : store.runs().withCalls()) {
            files.add(store.folder().ledger(run.ledgerDigest()));
            store.segments().ofRun(run.id()).stream()
                    .filter(segment -> !segment.purged())
                    .forEach(segment -> files.add(segment.ref().file()));
        }
        return files;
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
