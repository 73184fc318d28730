package tollbook.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.jspecify.annotations.Nullable;
import tollbook.support.StorageException;

/**
 * Connections to PostgreSQL. A failing job tries many times to record its failure, so once the server is found gone
 * the tries that follow fail at once, and do not each wait for it.
 */
final class ServerPool extends HikariDataSource {
    private static final long GONE_FOR_NANOS = 3_000_000_000L;

    private volatile @Nullable Gone gone;

    private record Gone(String words, long sinceNanos) {}

    ServerPool(HikariConfig config) {
        super(tuned(config));
    }

    private static HikariConfig tuned(HikariConfig config) {
        // Files are deleted on the strength of a commit, so it must be durable whatever the server's default.
        config.setConnectionInitSql(
                "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.addDataSourceProperty("ApplicationName", "tollbook");
        // A server whose machine has died closes no socket.
        config.addDataSourceProperty("socketTimeout", "600");
        return config;
    }

    @Override
    public Connection getConnection() throws SQLException {
        Gone known = gone;
        if (known == null || System.nanoTime() - known.sinceNanos > GONE_FOR_NANOS) {
            try {
                return super.getConnection();
            } catch (SQLException e) {
                if (!DatabaseOutage.caused(e)) {
                    throw e;
                }
                known = new Gone(DatabaseOutage.wordsFor(e), System.nanoTime());
                gone = known;
            }
        }
        throw new SQLTransientConnectionException(known.words, "08001", new StorageException(known.words));
    }
}
