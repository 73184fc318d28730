package tollbook.operations.intake;

import java.nio.file.Path;

/** A file that was not rated, and why. */
public record RefusedFile(String name, String reason) {
    public RefusedFile(Path path, String reason) {
        this(path.toString(), reason);
    }

    @Override
    public String toString() {
        return "Refused " + name + ": " + reason + ".";
    }
}
