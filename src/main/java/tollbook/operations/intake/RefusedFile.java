package tollbook.operations.intake;

import java.io.IOException;
import java.nio.file.Path;
import tollbook.common.StorageException;

/** A file that was not rated, and why. */
public record RefusedFile(String name, String reason) {
    public RefusedFile(Path path, String reason) {
        this(path.toString(), reason);
    }

    static RefusedFile unreadable(Path path, IOException failure) {
        return new RefusedFile(path, "it cannot be read: " + StorageException.reason(failure));
    }

    @Override
    public String toString() {
        return "Refused " + name + ": " + reason + ".";
    }
}
