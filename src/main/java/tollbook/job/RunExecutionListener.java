package tollbook.job;

import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.listener.JobExecutionListener;
import tollbook.common.ProgressListener;
import tollbook.job.support.StopSignal;
import tollbook.store.DataFolder;
import tollbook.store.DatabaseOutage;

/** Connects one job execution to the operator: to the progress display, to {@code jobs stop} and to {@code jobs show}. */
final class RunExecutionListener implements JobExecutionListener {
    private final DataFolder folder;
    private final ProgressListener listener;
    private final StopSignal stop;
    private @Nullable Long executionId;

    RunExecutionListener(DataFolder folder, ProgressListener listener, StopSignal stop) {
        this.folder = folder;
        this.listener = listener;
        this.stop = stop;
    }

    /** Returns null until the job has begun. */
    @Nullable
    Long executionId() {
        return executionId;
    }

    @Override
    public void beforeJob(JobExecution execution) {
        executionId = execution.getId();
        listener.jobStarted(execution.getId());
        stop.watchFile(folder.stopRequest(execution.getId()));
    }

    /** Spring Batch would store a stack trace as the reason for a failure. This stores a plain sentence instead. */
    @Override
    public void afterJob(JobExecution execution) {
        listener.endPhase();
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            Throwable cause = JobFailedException.causeOf(execution);
            String reason = cause == null ? "It was asked to stop." : DatabaseOutage.describe(cause);
            execution.setExitStatus(new ExitStatus(execution.getExitStatus().getExitCode(), reason));
        }
    }
}
