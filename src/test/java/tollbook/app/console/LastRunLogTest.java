package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.store.DataFolder;
import tollbook.testing.Site;

/** What the home page learns from the log of the last rating command. */
class LastRunLogTest {
    @TempDir
    private Path root;

    @Test
    void aRefusalGivesTheLineBeforeTheExitStatus() {
        log("nightly", "nightly by olive", "No inbox is configured.", "Exit status 2.");

        assertThat(notice())
                .contains(new Notice(StatusTone.BAD, "The last run was refused", "No inbox is configured.", ""));
    }

    @Test
    void aRunThatNeedsAttentionGivesItsWarnings() {
        log("run", "Warning: a.csv was refused.", "Rated 1 file.", "Warning: 3 records suspended.", "Exit status 3.");

        assertThat(notice())
                .contains(new Notice(
                        StatusTone.WARN,
                        "The last run ended with warnings",
                        "a.csv was refused.\n3 records suspended.",
                        ""));
    }

    @Test
    void aRunThatEndedWellAndACommandThatRatesNothingGiveNoNotice() {
        log("rate", "Warning: 3 records suspended.", "Exit status 0.");
        log("bill", "2026-11 is closed.", "Exit status 2.");

        assertThat(notice()).isEmpty();
    }

    private Optional<Notice> notice() {
        return LastRunLog.notice(new DataFolder(root));
    }

    private void log(String command, String... lines) {
        Site.write(
                new DataFolder(root).logs().resolve("20261117T033000-" + command + "-99.log"),
                Stream.of(lines)
                        .map(line -> "2026-11-17T08:30:00Z " + line + "\n")
                        .collect(Collectors.joining()));
    }
}
