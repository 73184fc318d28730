package tollbook.testing;

import java.nio.file.Path;
import java.util.logging.LogManager;
import tollbook.common.Parallel;
import tollbook.config.Settings;

/**
 * Runs the tests' PostgreSQL and broker until it is killed, for trying and timing workers by hand. Takes a new folder,
 * and writes the variables that name both to the file "env" there.
 */
public final class LoopbackServers {
    private LoopbackServers() {}

    public static void main(String[] arguments) throws Exception {
        LogManager.getLogManager().reset();
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        Path data = folder.resolve("data");
        Settings.DatabaseSettings database = Postgres.shared().databaseOf(data);
        try (Artemis broker = new Artemis().start(folder.resolve("broker"))) {
            Site.write(
                    folder.resolve("env"),
                    "export TOLLBOOK_DATA='%s' TOLLBOOK_DB_URL=%s TOLLBOOK_DB_USER=%s\n"
                                    .formatted(data, database.url(), database.user())
                            + "export TOLLBOOK_BROKER_URL=%s TOLLBOOK_BROKER_USER=%s TOLLBOOK_BROKER_PASSWORD=%s\n"
                                    .formatted(broker.url, Artemis.USER, Artemis.PASSWORD));
            Parallel.sleep(Long.MAX_VALUE);
        }
    }
}
