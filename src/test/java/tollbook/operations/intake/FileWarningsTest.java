package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileWarningsTest {
    private final FileWarnings warnings = new FileWarnings();

    @Test
    void upToThreeFilesAreEachNamed() {
        Stream.of("a.csv", "b.csv", "c.csv").forEach(file -> warnings.add(file, "is empty."));

        assertThat(warnings.lines()).containsExactly("a.csv is empty.", "b.csv is empty.", "c.csv is empty.");
    }

    @Test
    void moreFilesWithOneWarningShareALine() {
        Stream.of("a.csv", "b.csv", "c.csv", "d.csv").forEach(file -> warnings.add(file, "is empty."));
        warnings.add("e.csv", "has no header.");

        assertThat(warnings.lines())
                .containsExactly("a.csv is empty. The same goes for 3 other files.", "e.csv has no header.");
    }
}
