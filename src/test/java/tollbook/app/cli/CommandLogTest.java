package tollbook.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.DurableFiles;
import tollbook.testing.Site;

/** What a command's log keeps of telephone numbers. */
class CommandLogTest {
    private static final String MESSAGE = "Add 3045380100 and (304) 538-0199 to job 12: 1,234 records, $2345678.90\n";

    @TempDir
    private Path folder;

    @Test
    void telephoneNumbersAreMaskedAndOtherNumbersAreNot() {
        assertThat(logged(false))
                .endsWith(" Add xxxxxxxxxx and (xxx) xxx-xxxx to job 12: 1,234 records, $2345678.90\n");
    }

    @Test
    void aVerboseLogKeepsThem() {
        assertThat(logged(true)).endsWith(" " + MESSAGE);
    }

    private String logged(boolean verbose) {
        try (CommandLog log = new CommandLog(folder, "run", verbose)) {
            log.write(MESSAGE);
        }
        return Site.read(DurableFiles.list(folder).get(0));
    }
}
