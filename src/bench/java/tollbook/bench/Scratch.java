package tollbook.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tollbook.support.FileBytes;

/** A temporary folder that is removed with all that is in it. */
public record Scratch(Path path) implements AutoCloseable {
    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("tollbook-bench-"));
    }

    public static void remove(Path folder) {
        FileBytes.list(folder).forEach(Scratch::remove);
        FileBytes.delete(folder);
    }

    @Override
    public void close() {
        remove(path);
    }
}
