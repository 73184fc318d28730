package tollbook.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.jspecify.annotations.Nullable;
import tollbook.common.StorageException;

/**
 * The pool of connections to PostgreSQL. A failing job makes many attempts to record its failure. So once the server is
 * found to be unreachable, further requests fail at once for a few seconds, and do not each wait for a timeout.
 */
final class PostgresPool extends HikariDataSource {
    private static final long FAIL_FAST_NANOS = 3_000_000_000L;

    private volatile @Nullable Outage lastOutage;

    private record Outage(String message, long sinceNanos) {}

    PostgresPool(HikariConfig config) {
        super(configure(config));
    }

    private static HikariConfig configure(HikariConfig config) {
        // Files are deleted once a commit has unlisted them, so a commit must be durable whatever the server's default.
        config.setConnectionInitSql(
                "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.addDataSourceProperty("ApplicationName", "tollbook");
        // If the server's machine dies, nothing closes the socket, and a read without a timeout would wait for ever.
        config.addDataSourceProperty("socketTimeout", "600");
        return config;
    }

    @Override
    public Connection getConnection() throws SQLException {
        Outage outage = lastOutage;
        if (outage == null || System.nanoTime() - outage.sinceNanos > FAIL_FAST_NANOS) {
            try {
                return super.getConnection();
            } catch (SQLException e) {
                if (!DatabaseOutage.isCauseOf(e)) {
                    throw e;
                }
                outage = new Outage(DatabaseOutage.outageMessage(e), System.nanoTime());
                lastOutage = outage;
            }
        }
        throw new SQLTransientConnectionException(outage.message, "08001", new StorageException(outage.message));
    }
}
