package tollbook.intake;

import java.nio.file.Path;

/** A file that was not rated, and why. */
public record Refusal(String name, String reason) {
    public Refusal(Path path, String reason) {
        this(path.toString(), reason);
    }

    @Override
    public String toString() {
        return "Refused " + name + ": " + reason + ".";
    }
}
