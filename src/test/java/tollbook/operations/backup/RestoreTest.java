package tollbook.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Bytes;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.store.DataFolder;
import tollbook.testing.Site;

class RestoreTest {
    private static final Settings.DatabaseSettings EMBEDDED = new Settings.DatabaseSettings("", "", "");

    @TempDir
    Path root;

    @Test
    void replacesNothing() {
        Site.write(root.resolve("restored/notes.txt"), "");

        assertThatThrownBy(() -> restore(root.resolve("backup.zip")))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("is not empty");
    }

    @Test
    void refusesAnArchiveThatIsNoBackup() throws IOException {
        Path archive = zip("calls.csv", "");

        assertThatThrownBy(() -> restore(archive))
                .hasMessageContaining("is not a whole backup: it has no entry 'format'");
    }

    @Test
    void refusesANewerFormatBeforeItCreatesAnything() throws IOException {
        Path archive = zip("format", "tollbook-data 99 abc-123\n");

        assertThatThrownBy(() -> restore(archive))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("99");
        assertThat(root.resolve("restored")).doesNotExist();
    }

    private void restore(Path backup) {
        Restore.from(backup, new DataFolder(root.resolve("restored")), root.resolve("config"), folder -> EMBEDDED);
    }

    private Path zip(String entryName, String content) throws IOException {
        Path file = root.resolve("backup.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entryName));
            zip.write(Bytes.utf8(content));
        }
        return file;
    }
}
