package tollbook.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is removed with all that is in it. */
public record Scratch(Path path) implements AutoCloseable {
    public static Scratch create() {
        try {
            return new Scratch(Files.createTempDirectory("tollbook-"));
        } catch (IOException e) {
            throw StorageException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    public static void remove(Path folder) {
        if (!Files.isSymbolicLink(folder)) {
            FileBytes.list(folder).forEach(Scratch::remove);
        }
        FileBytes.delete(folder);
    }

    @Override
    public void close() {
        remove(path);
    }
}
