package tollbook.job;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.dao.OptimisticLockingFailureException;
import tollbook.common.StorageException;
import tollbook.store.DatabaseOutage;

/** A job failed or was stopped. Its commits are kept, and the job can be restarted. */
public final class JobFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    JobFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static JobFailedException of(JobExecution execution) {
        return of(execution.getId(), causeOf(execution));
    }

    static JobFailedException of(long id, @Nullable Throwable cause) {
        String what = cause == null
                ? "Job " + id + " was stopped."
                : "Job " + id + " failed. " + DatabaseOutage.describe(cause);
        return new JobFailedException(
                what + "\nNothing is lost. To carry on, run the same command again, or: tollbook jobs restart " + id,
                cause);
    }

    /** Returns the failure that best explains why the job ended, or null if the job was only stopped. */
    static @Nullable Throwable causeOf(JobExecution execution) {
        // Prefer a partition's own failure: the partitioned step only says that some partition failed.
        // Prefer anything to a version clash, which only follows from a commit that was made but not confirmed.
        return execution.getAllFailureExceptions().stream()
                .filter(failure -> !(failure instanceof JobInterruptedException))
                .min(Comparator.<Throwable, Boolean>comparing(failure -> failure instanceof JobExecutionException)
                        .thenComparing(failure -> failure instanceof OptimisticLockingFailureException)
                        .thenComparing(failure -> !(failure.getCause() instanceof StorageException)))
                .filter(failure -> execution.getStatus() != BatchStatus.STOPPED)
                .orElse(null);
    }
}
