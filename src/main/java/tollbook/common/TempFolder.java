package tollbook.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is deleted, with its contents, on {@link #close}. */
public record TempFolder(Path path) implements AutoCloseable {
    public static TempFolder create() {
        try {
            return new TempFolder(Files.createTempDirectory("tollbook-"));
        } catch (IOException e) {
            throw StorageException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** Deletes a folder and its contents. A symbolic link is deleted but not followed. */
    public static void deleteRecursively(Path folder) {
        if (!Files.isSymbolicLink(folder)) {
            DurableFiles.list(folder).forEach(TempFolder::deleteRecursively);
        }
        DurableFiles.delete(folder);
    }

    @Override
    public void close() {
        deleteRecursively(path);
    }
}
