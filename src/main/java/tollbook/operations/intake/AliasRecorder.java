package tollbook.operations.intake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.store.FileAliases;
import tollbook.store.FileIdentity;
import tollbook.store.FileName;
import tollbook.store.SourceFile;
import tollbook.store.Store;

/**
 * Records that a stored file's text has turned up under a name, and whether that is a copy or the same file moved. It
 * was moved if it has the inode of an earlier name, or if an earlier name no longer holds the text.
 */
final class AliasRecorder {
    private AliasRecorder() {}

    static void record(Store store, SourceFile stored, FileIdentity seen) {
        FileAliases aliases = store.files().aliases();
        List<FileName> names = new ArrayList<>(List.of(FileName.of(stored)));
        names.addAll(aliases.ofFile(stored.id()));
        String name = seen.name();
        if (names.stream().noneMatch(earlier -> earlier.name().equals(name))) {
            FileName origin = findOrigin(stored, names, seen);
            aliases.put(new FileName(
                    stored.id(), seen.path(), seen.entry(), seen.changeStamp(), origin == null ? null : origin.name()));
            return;
        }
        // If the file was moved away from this name and is still there, it has been copied back, and there are two.
        for (FileName moved : names) {
            if (name.equals(moved.movedFrom()) && !moved.inode().equals(seen.inode()) && stillHolds(moved, stored)) {
                aliases.put(new FileName(stored.id(), moved.path(), moved.entry(), moved.changeStamp(), null));
            }
        }
    }

    /** Records that Tollbook itself has moved a rated file, with every entry of it if it is an archive. */
    static void recordMove(Store store, Path from, Path to) throws IOException {
        String stamp = FileIdentity.changeStampOf(to);
        for (FileName name : store.files().latestNamesAt(from)) {
            store.files().aliases().put(new FileName(name.fileId(), to, name.entry(), stamp, name.name()));
        }
    }

    /** The name that the file was moved from, or null if it is a copy. */
    private static @Nullable FileName findOrigin(SourceFile stored, List<FileName> names, FileIdentity seen) {
        Set<String> left = new HashSet<>();
        names.forEach(name -> left.add(name.movedFrom()));
        List<FileName> latest =
                names.stream().filter(name -> !left.contains(name.name())).toList();
        return latest.stream()
                .filter(name ->
                        name.inode().equals(seen.inode()) && name.entry().equals(seen.entry()))
                .findFirst()
                .or(() -> latest.stream()
                        .filter(name -> !stillHolds(name, stored))
                        .findFirst())
                .orElse(null);
    }

    static boolean stillHolds(FileName name, SourceFile stored) {
        try (FileChannel file = FileChannel.open(name.path())) {
            boolean packed = name.sizeOnDisk() != stored.identity().size();
            return FileIdentity.changeStampOf(name.path()).equals(name.changeStamp())
                    || stored.identity().matchesStartOf(file)
                    || (packed && file.size() == name.sizeOnDisk());
        } catch (IOException e) {
            return Files.exists(name.path());
        }
    }
}
