package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.UsageException;
import tollbook.config.Configuration;
import tollbook.testing.Site;

/** The settings and the users of console.yml. */
class ConsoleSettingsTest {
    private Site site;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        site = new Site(folder).withTablesOf("worked");
    }

    @Test
    void takesACrontabLineAndChangesNoDigest() {
        String digest = Configuration.load(site.config).digest();
        assertThat(ConsoleSettings.load(site.config).address().isLoopbackAddress())
                .isTrue();

        site.configure("console.yml", "nightly: 30 2 * * *\n" + TestConsole.USERS);

        assertThat(ConsoleSettings.load(site.config).nightlyCron()).isEqualTo("0 30 2 * * *");
        assertThat(Configuration.load(site.config).digest()).isEqualTo(digest);
    }

    @Test
    void hashesPasswordsOfASensibleLength() {
        ConsoleUser user = new ConsoleUser("u", ConsoleUser.hashPassword("long enough"), ConsoleUser.Role.VIEWER);

        assertThat(user.hasPassword("long enough")).isTrue();
        assertThat(user.hasPassword("long enough ")).isFalse();
        assertThatThrownBy(() -> ConsoleUser.hashPassword("short")).isInstanceOf(UsageException.class);
        assertThatThrownBy(() -> ConsoleUser.hashPassword("é".repeat(37))).isInstanceOf(UsageException.class);
    }
}
