package tollbook.operations.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.UsageException;
import tollbook.config.ReadOptions;
import tollbook.testing.Site;

class InputFinderTest {
    private Path root;

    @BeforeEach
    void useRealPath(@TempDir Path folder) throws IOException {
        root = folder.toRealPath();
    }

    @Test
    void findsEachFileOnceInOrderOfPath() {
        Path second = file("switch-b/1.csv");
        Path first = file("switch-a/9.csv");

        assertThat(find(second, root).inputs()).extracting(InputFile::path).containsExactly(first, second);
    }

    @Test
    void skipsHiddenNamesAndOwnFoldersUnlessTheyAreNamed() {
        Path visible = file("a.csv");
        Path hidden = file(".a.csv.part");
        Path own = file("data/invoices.csv");
        file(".sync/b.csv");

        assertThat(find(root).inputs()).extracting(InputFile::path).containsExactly(visible);
        assertThat(find(hidden, root.resolve("data")).inputs())
                .extracting(InputFile::path)
                .containsExactly(hidden, own);
    }

    @Test
    void followsLinksAndRefusesABrokenOne() throws IOException {
        Path file = file("a.csv");
        Files.createSymbolicLink(root.resolve("again.csv"), file);
        Files.createSymbolicLink(root.resolve("loop"), root);
        Path broken = Files.createSymbolicLink(root.resolve("broken.csv"), root.resolve("gone.csv"));

        InputFinder.FoundFiles found = find(root);

        assertThat(found.inputs()).extracting(InputFile::path).containsExactly(file);
        assertThat(found.refusals()).containsExactly(new RefusedFile(broken, "it is a link to nothing"));
    }

    @Test
    void aMissingPathIsAUsageErrorOnlyIfNoPathExists() {
        Path missing = root.resolve("missing.csv");

        assertThat(find(file("a.csv"), missing).refusals())
                .extracting(RefusedFile::name)
                .containsExactly(missing.toString());
        assertThatThrownBy(() -> find(missing))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("There is no file or folder at " + missing);
    }

    private Path file(String name) {
        return Site.write(root.resolve(name), "");
    }

    private InputFinder.FoundFiles find(Path... paths) {
        return InputFinder.find(List.of(paths), ReadOptions.NONE, List.of(root.resolve("data")));
    }
}
