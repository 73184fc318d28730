package tollbook.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.FailureMessages;
import tollbook.common.FaultPoint;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.Settings;

/** An open pool of database connections, with the locks and servers that must be released after it is closed. */
final class Database implements AutoCloseable {
    private final HikariDataSource pool;
    private final Deque<Runnable> onClose = new ArrayDeque<>();
    private boolean external;

    private Database(HikariDataSource pool) {
        this.pool = pool;
    }

    static Database connect(Settings.DatabaseSettings settings, int connections) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("tollbook");
        config.setJdbcUrl(settings.url());
        config.setUsername(settings.user());
        config.setPassword(settings.password());
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(10_000);
        try {
            return new Database(settings.isPostgres() ? new PostgresPool(config) : new SerializedH2Pool(config));
        } catch (HikariPool.PoolInitializationException e) {
            throw new StorageException(
                    DatabaseOutage.isCauseOf(e)
                            ? DatabaseOutage.describe(e)
                            : "Cannot open the database: " + FailureMessages.describe(e));
        }
    }

    /** Connects to the database whose URL is in the settings. */
    static Database connectExternal(Settings.DatabaseSettings settings, int connections) {
        try {
            DriverManager.getDriver(settings.url());
        } catch (SQLException e) {
            throw new UsageException("No driver is installed for the database in TOLLBOOK_DB_URL or tollbook.yml."
                    + " Give a URL that starts with jdbc:postgresql: or jdbc:h2:, or none for the embedded database.");
        }
        Database database = connect(settings, connections);
        database.external = true;
        return database;
    }

    /** Whether the settings name this database. If not, it is the embedded database in the data folder. */
    boolean isExternal() {
        return external;
    }

    DataSource dataSource() {
        return pool;
    }

    /** Forces all commits to disk. H2 hands a commit to the operating system but does not sync it unless asked. */
    void sync() {
        if (pool instanceof SerializedH2Pool h2) {
            FaultPointTransactionManager.pass(FaultPoint.Moment.SYNC_DATABASE);
            h2.updateFileHeader();
            new JdbcTemplate(pool).execute("CHECKPOINT SYNC");
            FaultPointTransactionManager.pass(FaultPoint.Moment.DATABASE_SYNCED);
        }
    }

    /** Adds an action to run once the pool is closed, ahead of the actions already added. */
    void runFirstAfterClose(Runnable action) {
        onClose.addFirst(action);
    }

    /** Adds an action to run once the pool is closed, after the actions already added. */
    void runLastAfterClose(Runnable action) {
        onClose.addLast(action);
    }

    @Override
    public void close() {
        try {
            pool.close();
        } finally {
            onClose.forEach(Runnable::run);
        }
    }
}
