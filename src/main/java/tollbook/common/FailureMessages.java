package tollbook.common;

import java.io.IOException;
import java.sql.SQLException;

/** Turns an exception into a one-line message for the operator. */
public final class FailureMessages {
    private FailureMessages() {}

    /**
     * Uses the message of the first {@link StorageException} or {@link UsageException} among the causes, as those are
     * written for the operator. Otherwise describes the innermost cause.
     */
    public static String describe(Throwable failure) {
        Throwable innermost = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StorageException || cause instanceof UsageException) {
                return String.valueOf(cause.getMessage());
            }
            innermost = cause;
        }
        if (innermost instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as with TOLLBOOK_JAVA_OPTS=-Xmx4g, or use fewer --threads.";
        }
        if (innermost instanceof IOException cause) {
            return "A file could not be read or written: " + StorageException.reason(cause)
                    + ". Check the data folder's free space and permissions.";
        }
        String firstLine =
                String.valueOf(innermost.getMessage()).lines().findFirst().orElse("");
        return innermost instanceof SQLException
                ? "The database says: " + firstLine
                : "Unexpected " + innermost.getClass().getSimpleName() + ": " + firstLine
                        + ". Add --verbose for details.";
    }
}
