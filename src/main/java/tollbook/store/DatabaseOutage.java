package tollbook.store;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;
import tollbook.common.FailureMessages;
import tollbook.common.StorageException;

/** Recognizes the failures that mean that the database cannot be reached, as opposed to a statement that it refused. */
public final class DatabaseOutage {
    private DatabaseOutage() {}

    public static boolean isCauseOf(Throwable failure) {
        return findConnectionFailure(failure) != null;
    }

    /**
     * Describes any failure for the user. {@link FailureMessages#describe} alone would report a broken socket as a
     * fault of the data folder.
     */
    public static String describe(Throwable failure) {
        SQLException outage = findConnectionFailure(failure);
        return outage == null || outage.getCause() instanceof StorageException
                ? FailureMessages.describe(outage == null ? failure : outage)
                : outageMessage(outage);
    }

    static String outageMessage(SQLException outage) {
        SQLException reason = outage;
        while (reason.getCause() instanceof SQLException cause) {
            reason = cause;
        }
        return "The database cannot be reached: "
                + String.valueOf(reason.getMessage())
                        .lines()
                        .findFirst()
                        .orElse("")
                        .replaceFirst("\\.?$", ".")
                + " Check its server and TOLLBOOK_DB_URL.";
    }

    private static @Nullable SQLException findConnectionFailure(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // A rollback on a dead connection fails too, and its exception hides the original failure.
            SQLException hidden =
                    cause instanceof TransactionSystemException rollback && rollback.getApplicationException() != null
                            ? findConnectionFailure(rollback.getApplicationException())
                            : null;
            if (hidden != null) {
                return hidden;
            }
            if (cause instanceof SQLException sql && isConnectionFailure(sql)) {
                return sql;
            }
        }
        return null;
    }

    /**
     * In SQLSTATE, 08 is a failed connection, 57P a server that is shutting down, and 25P03 a session that was ended
     * for being idle.
     */
    private static boolean isConnectionFailure(SQLException failure) {
        String state = Objects.requireNonNullElse(failure.getSQLState(), "");
        return Stream.of("08", "57P", "25P03").anyMatch(state::startsWith)
                || (failure instanceof SQLTransientConnectionException && failure.getCause() != null);
    }
}
