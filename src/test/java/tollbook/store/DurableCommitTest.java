package tollbook.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.config.Settings;

/** A copy of the database's file, taken while it is open, is what a killed process would leave. */
class DurableCommitTest {
    @Test
    void everySyncedCommitSurvivesAKill(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        int commits = 0;
        for (int opening = 0; opening < 6; opening++) {
            try (Database database = open(folder.resolve("live"))) {
                JdbcTemplate sql = new JdbcTemplate(database.dataSource());
                sql.execute("CREATE TABLE IF NOT EXISTS note (id INT PRIMARY KEY, text VARCHAR)");
                // Chunks of uneven size, in the gaps that the last opening left, are what H2 mislays.
                sql.update("UPDATE note SET text = ''");
                for (int i = 0; i < 5; i++) {
                    sql.update("INSERT INTO note VALUES (?, ?)", commits++, "x".repeat(random.nextInt(40_000)));
                    database.sync();
                    Files.copy(
                            folder.resolve("live.mv.db"),
                            folder.resolve("killed.mv.db"),
                            StandardCopyOption.REPLACE_EXISTING);
                    try (Database killed = open(folder.resolve("killed"))) {
                        assertThat(new JdbcTemplate(killed.dataSource())
                                        .queryForObject("SELECT COUNT(*) FROM note", Integer.class))
                                .isEqualTo(commits);
                    }
                }
            }
        }
    }

    private static Database open(Path file) {
        return Database.connect(
                new Settings.DatabaseSettings(
                        "jdbc:h2:file:" + file + ";WRITE_DELAY=0;MAX_COMPACT_TIME=0;RETENTION_TIME=0", "tollbook", ""),
                1);
    }
}
