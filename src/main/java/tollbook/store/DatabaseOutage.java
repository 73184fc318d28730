package tollbook.store;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;
import tollbook.common.FailureMessages;
import tollbook.common.StorageException;

/** Tells a database that has gone away from one that has refused a statement. */
public final class DatabaseOutage {
    private DatabaseOutage() {}

    public static boolean isCauseOf(Throwable failure) {
        return findConnectionFailure(failure) != null;
    }

    /** As {@link FailureMessages#describe}, which would take a broken socket for a fault of the data folder. */
    public static String describe(Throwable failure) {
        SQLException lost = findConnectionFailure(failure);
        return lost == null || lost.getCause() instanceof StorageException
                ? FailureMessages.describe(lost == null ? failure : lost)
                : outageMessage(lost);
    }

    static String outageMessage(SQLException lost) {
        SQLException reason = lost;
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
            // A rollback on a dead connection fails too, and hides the first failure.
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

    /** The states are those of a failed connection, a server that shuts down, and a session ended for idling. */
    private static boolean isConnectionFailure(SQLException failure) {
        String state = Objects.requireNonNullElse(failure.getSQLState(), "");
        return Stream.of("08", "57P", "25P03").anyMatch(state::startsWith)
                || (failure instanceof SQLTransientConnectionException && failure.getCause() != null);
    }
}
