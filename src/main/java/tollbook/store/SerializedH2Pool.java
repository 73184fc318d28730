package tollbook.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import tollbook.common.FailureMessages;
import tollbook.common.StorageException;

/**
 * The pool of connections to H2. It lets only one thread at a time call into the database.
 *
 * <p>At each commit H2 saves all its tables and undo logs, but not at one instant. Suppose that another thread is
 * writing or committing just then, and that the process dies or the disk fills before the next save. The file then has
 * rows that no transaction owns, and the next update of such a row never returns. Tollbook's threads never wait for
 * each other's rows, so the lock cannot cause a deadlock.
 */
final class SerializedH2Pool extends HikariDataSource {
    private final Object lock = new Object();

    SerializedH2Pool(HikariConfig config) {
        super(config);
    }

    @Override
    public Connection getConnection() throws SQLException {
        Connection connection = super.getConnection();
        try {
            return (Connection) synchronizedProxy(connection, Connection.class, databaseOf(connection));
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /**
     * Makes the file's header lead to the latest commit. H2 2.5 writes a header that names the chunk before the one just
     * saved, so after a kill it may not find the last chunk, synced or not. This saves one more chunk, with a header.
     */
    void updateFileHeader() {
        try (Connection connection = super.getConnection()) {
            org.h2.engine.@Nullable Database database = databaseOf(connection);
            if (database != null) {
                MVStore file = database.getStore().getMvStore();
                synchronized (lock) {
                    try {
                        file.commit();
                        // H2 rewrites a header that has this mark, and takes the mark off as it does.
                        file.getStoreHeader().put("clean", 1);
                        file.setStoreVersion(file.getStoreVersion());
                        file.commit();
                    } finally {
                        closeSessionsIfWriteFailed(database);
                    }
                }
            }
        } catch (SQLException | MVStoreException e) {
            throw new StorageException("Cannot save the database: " + FailureMessages.describe(e));
        }
    }

    /** The database behind a connection, or null unless it is a file that this process has open. */
    private static org.h2.engine.@Nullable Database databaseOf(Connection connection) throws SQLException {
        return connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                        && !session.isClosed()
                        && session.getDatabase().isPersistent()
                ? session.getDatabase()
                : null;
    }

    /**
     * After a failed write, as on a full disk, H2 2.5 may miscount the users of its current version. The next statement
     * of any session then never returns. A closed session refuses statements instead.
     */
    private static void closeSessionsIfWriteFailed(org.h2.engine.@Nullable Database database) {
        if (database != null && failedWriteOf(database) != null) {
            for (SessionLocal session : database.getSessions(false)) {
                try {
                    session.close();
                } catch (DbException | MVStoreException e) {
                    // The session is closed all the same. Its rollback cannot be written, and the next opening does it.
                }
            }
        }
    }

    private static @Nullable MVStoreException failedWriteOf(org.h2.engine.@Nullable Database database) {
        return database == null ? null : database.getStore().getMvStore().getPanicException();
    }

    /** Wraps a connection or a statement so that every call on it holds the pool's lock. */
    @SuppressWarnings("ReferenceEquality") // Spring knows a transaction's connection by its identity.
    private Object synchronizedProxy(Object target, Class<?> type, org.h2.engine.@Nullable Database database) {
        return Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return proxy == arguments[0];
                    }
                    try {
                        Object result;
                        synchronized (lock) {
                            try {
                                result = method.invoke(target, arguments);
                            } finally {
                                closeSessionsIfWriteFailed(database);
                            }
                        }
                        return result instanceof Statement
                                ? synchronizedProxy(result, method.getReturnType(), database)
                                : result;
                    } catch (InvocationTargetException e) {
                        // Whichever thread reports the job's failure should name the failed write, not a closed
                        // session.
                        MVStoreException failedWrite = failedWriteOf(database);
                        throw failedWrite != null && e.getCause() instanceof SQLException refusal
                                ? new SQLException(failedWrite.getMessage(), refusal.getSQLState(), failedWrite)
                                : Objects.requireNonNull(e.getCause());
                    }
                });
    }
}
