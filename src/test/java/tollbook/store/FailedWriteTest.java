package tollbook.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.config.Settings;

/** What the pool does once H2 has failed to write its file. */
public class FailedWriteTest {
    /** Called from SQL. It leaves H2 as a commit on a full disk can: failed, and one user of its version short. */
    public static void failToWrite(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        MVStore file = session.getDatabase().getStore().getMvStore();
        MVStore.TxCounter users = file.registerVersionUsage();
        for (int i = 0; i < 10; i++) {
            file.decrementVersionUsageCounter(users);
        }
        file.panic(new IOException("No space left on device"));
    }

    @Test
    void theOtherConnectionsFailAtOnce(@TempDir Path folder) throws SQLException {
        Settings.DatabaseSettings settings =
                new Settings.DatabaseSettings("jdbc:h2:file:" + folder.resolve("db") + ";WRITE_DELAY=0", "user", "");
        try (Database database = Database.connect(settings, 2)) {
            Connection writer = database.dataSource().getConnection();
            Connection other = database.dataSource().getConnection();
            writer.createStatement().execute("CREATE ALIAS FAIL FOR 'tollbook.store.FailedWriteTest.failToWrite'");

            assertThatThrownBy(() -> writer.createStatement().execute("CALL FAIL()"))
                    .hasMessageContaining("No space left on device");

            assertThatThrownBy(() -> other.createStatement().execute("SELECT 1"))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("No space left on device");
        }
    }
}
