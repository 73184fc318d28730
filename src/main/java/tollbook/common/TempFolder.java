package tollbook.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is removed with all that is in it. */
public record TempFolder(Path path) implements AutoCloseable {
    public static TempFolder create() {
        try {
            return new TempFolder(Files.createTempDirectory("tollbook-"));
        } catch (IOException e) {
            throw StorageException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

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
