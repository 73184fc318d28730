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
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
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
        return (Connection) synchronizedProxy(super.getConnection(), Connection.class);
    }

    /**
     * Makes the file's header lead to the latest commit. H2 2.5 writes a header that names the chunk before the one just
     * saved, so after a kill it may not find the last chunk, synced or not. This saves one more chunk, with a header.
     */
    void updateFileHeader() {
        try (Connection connection = super.getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                MVStore file = session.getDatabase().getStore().getMvStore();
                synchronized (lock) {
                    file.commit();
                    // H2 rewrites a header that has this mark, and takes the mark off as it does.
                    file.getStoreHeader().put("clean", 1);
                    file.setStoreVersion(file.getStoreVersion());
                    file.commit();
                }
            }
        } catch (SQLException | MVStoreException e) {
            throw new StorageException("Cannot save the database: " + FailureMessages.describe(e));
        }
    }

    /** Wraps a connection or a statement so that every call on it holds the pool's lock. */
    @SuppressWarnings("ReferenceEquality") // Spring knows a transaction's connection by its identity.
    private Object synchronizedProxy(Object target, Class<?> type) {
        return Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return proxy == arguments[0];
                    }
                    try {
                        Object result;
                        synchronized (lock) {
                            result = method.invoke(target, arguments);
                        }
                        return result instanceof Statement ? synchronizedProxy(result, method.getReturnType()) : result;
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNull(e.getCause());
                    }
                });
    }
}
