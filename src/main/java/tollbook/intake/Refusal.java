package tollbook.intake;

import java.nio.file.Path;

/** A file that was not rated, and why. */
public record Refusal(Path path, String reason) {
    @Override
    public String toString() {
        return "Refused " + path + ": " + reason + ".";
    }
}
