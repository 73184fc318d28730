package tollbook.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tollbook.common.DurableFiles;

/**
 * Keeps the files of the data folder in step with the database. A file that the database does not list, such as one
 * left by a crash, plays no part in any bill and can be deleted.
 */
public final class Housekeeping {
    /** Only files with these names are deleted, so that anything else put into the folder is safe. */
    private static final Pattern OWN_FILE_NAME =
            Pattern.compile(".*\\.(seg|ledger|csv|splits|shares|tables|spool|spill)(\\.partial)?");

    private Housekeeping() {}

    /**
     * Deletes the files that the database does not list. Call it only while no job is running, and after the database
     * has been synced.
     */
    public static void deleteUnlistedFiles(Store store) {
        DataFolder folder = store.folder();
        Set<Path> storedRunFolders = new HashSet<>();
        Set<Path> listed = new HashSet<>();
        for (Run run : store.runs().withLiveSegments()) {
            listed.add(folder.dictionary(run.dictionaryDigest()));
            if (run.callsStored()) {
                storedRunFolders.add(folder.segmentsOf(run.id()));
            } else {
                store.files().ofRun(run.id()).forEach(file -> listed.add(folder.spool(file.id())));
                store.segments()
                        .ofRun(run.id())
                        .forEach(segment -> listed.add(segment.ref().file()));
            }
        }
        for (Path runFolder : DurableFiles.list(folder.segments())) {
            if (!storedRunFolders.contains(runFolder) && Files.isDirectory(runFolder)) {
                deleteUnlisted(runFolder, listed);
                deleteIfEmpty(runFolder);
            }
        }
        deleteUnlisted(folder.dictionaries(), listed);
        deleteUnlistedLineFiles(store);
        deleteUnlisted(folder.spool(), listed);
        DurableFiles.list(folder.root()).stream()
                .filter(file -> file.getFileName().toString().matches("stop-\\d+|progress")
                        || file.equals(folder.creationFlag()))
                .forEach(DurableFiles::delete);
    }

    /** Deletes the files of invoice lines that a later bill has replaced. */
    public static void deleteUnlistedLineFiles(Store store) {
        Set<Path> listed = Set.copyOf(store.bills().files());
        deleteUnlisted(store.folder().drafts(), listed);
        deleteUnlisted(store.folder().closed(), listed);
    }

    /**
     * Puts a period's invoice lines where scripts look for them. A draft is linked there, but a closed bill is copied,
     * so that editing the published file cannot change the bill.
     */
    public static void publishToInvoicesFolder(PeriodBill bill, DataFolder folder) {
        Path name = folder.publishedLines(bill.period());
        if (bill.isClosed()) {
            DurableFiles.copy(bill.lines().file(), name);
        } else {
            DurableFiles.linkOrCopy(bill.lines().file(), name);
        }
    }

    /** All the files that the database lists, which are what a backup must hold. */
    static SortedSet<Path> listedFiles(Store store) {
        SortedSet<Path> files = new TreeSet<>(store.bills().files());
        files.removeIf(file -> file.toString().matches(".*\\.(splits|shares)") && !Files.exists(file));
        for (Run run : store.runs().withLiveSegments()) {
            files.add(store.folder().dictionary(run.dictionaryDigest()));
            store.segments().ofRun(run.id()).stream()
                    .filter(segment -> !segment.purged())
                    .forEach(segment -> files.add(segment.ref().file()));
        }
        return files;
    }

    /** Undoes the creation of a store in which nothing was stored, and deletes the folder too if asked. */
    static void removeEmptyStore(DataFolder folder, boolean withFolder) {
        DurableFiles.writeDurably(folder.creationFlag(), new byte[0]);
        Stream.of(
                        folder.formatMarker(),
                        folder.database(),
                        folder.creationFlag(),
                        folder.databaseAddress(),
                        folder.databaseLock(),
                        folder.runLock())
                .forEach(DurableFiles::delete);
        if (withFolder) {
            deleteIfEmpty(folder.root());
        }
    }

    private static void deleteUnlisted(Path folder, Set<Path> listed) {
        DurableFiles.list(folder).stream()
                .filter(file -> !listed.contains(file)
                        && OWN_FILE_NAME.matcher(file.getFileName().toString()).matches())
                .forEach(DurableFiles::delete);
    }

    private static void deleteIfEmpty(Path folder) {
        if (DurableFiles.list(folder).isEmpty()) {
            DurableFiles.delete(folder);
        }
    }
}
