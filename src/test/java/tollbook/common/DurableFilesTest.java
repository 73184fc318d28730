package tollbook.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.testing.Site;

class DurableFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() {
        Path file = Site.write(folder.resolve("a"), "old");

        assertThatThrownBy(() -> DurableFiles.writeDurably(file, channel -> {
                    DurableFiles.write(channel, Bytes.utf8("ne"), 2);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("Cannot write " + file + ": No space left on device");

        assertThat(file).hasContent("old");
        assertThat(DurableFiles.list(folder)).containsExactly(file);
    }

    @Test
    void deletingAFolderDoesNotFollowItsLinks() throws IOException {
        Path kept = Site.write(folder.resolve("kept/a"), "text");
        Site.write(folder.resolve("temp/inner/b"), "text");
        Files.createSymbolicLink(folder.resolve("temp/link"), kept.getParent());

        TempFolder.deleteRecursively(folder.resolve("temp"));

        assertThat(folder.resolve("temp")).doesNotExist();
        assertThat(kept).exists();
    }
}
