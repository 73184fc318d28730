package tollbook.job;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import tollbook.common.UsageException;
import tollbook.job.support.BatchRuntime;
import tollbook.store.Housekeeping;
import tollbook.store.JobHistory;
import tollbook.store.Run;
import tollbook.store.Store;

/** Settles runs that did not finish: marks those of a dead process as failed, and abandons runs. The store must be open for a job. */
public final class RunRecovery {
    private final Store store;
    private final JobRepository repository;

    public RunRecovery(Store store, BatchRuntime batch) {
        this.store = store;
        repository = batch.repository();
    }

    /**
     * Marks as failed each execution that still seems to be running, and deletes the files that it never committed. This
     * process holds the data folder's lock, which proves that the execution's process is dead.
     *
     * <p>Spring Batch's own recovery leaves a status of UNKNOWN alone. Here that is safe to restart too, because every
     * step can be repeated.
     */
    void cleanUpAfterCrash() {
        store.commitDurably(() -> store.runs().unfinished().forEach(this::settleLastExecution));
        Housekeeping.deleteUnlistedFiles(store);
    }

    private void settleLastExecution(Run run) {
        JobExecution last = lastExecution(run);
        if (last == null) {
            return;
        }
        if (last.getStatus() == BatchStatus.COMPLETED) {
            store.runs().markEnded(run.id());
            return;
        }
        for (StepExecution step : last.getStepExecutions()) {
            if (isRunningOrUnknown(step.getStatus())) {
                step.setStatus(BatchStatus.FAILED);
                step.setEndTime(Objects.requireNonNullElse(step.getLastUpdated(), step.getCreateTime()));
                repository.update(step);
            }
        }
        if (isRunningOrUnknown(last.getStatus())) {
            last.setStatus(BatchStatus.FAILED);
            last.setExitStatus(ExitStatus.FAILED.addExitDescription(JobHistory.KILLED_MESSAGE));
            last.setEndTime(last.getStepExecutions().stream()
                    .flatMap(step -> Stream.ofNullable(step.getEndTime()))
                    .max(Comparator.naturalOrder())
                    .orElse(last.getCreateTime()));
            repository.update(last);
        }
    }

    private static boolean isRunningOrUnknown(BatchStatus status) {
        return status.isRunning() || status == BatchStatus.UNKNOWN;
    }

    /** Abandons the run of an execution for an operator. Returns true if its calls were stored, and so still count. */
    public boolean abandonExecution(long executionId, String user) {
        cleanUpAfterCrash();
        Run run = requireUnfinishedRun(executionId);
        abandon(run, "");
        store.commitDurably(() -> store.audit().add(user, "abandon", "job " + executionId, run.configDigest()));
        return run.callsStored();
    }

    /**
     * Ends a run for good. If it had not finished rating, all that it wrote is discarded.
     *
     * @param reason what {@code jobs show} is to say, or "" to keep the reason for the failure
     */
    void abandon(Run run, String reason) {
        store.commitDurably(() -> {
            JobExecution last = lastExecution(run);
            if (last != null) {
                last.setStatus(BatchStatus.ABANDONED);
                if (!reason.isEmpty()) {
                    last.setExitStatus(new ExitStatus(last.getExitStatus().getExitCode(), reason));
                }
                repository.update(last);
            }
            if (!run.callsStored()) {
                store.discardRun(run.id());
            }
            store.runs().markEnded(run.id());
        });
        if (!run.callsStored()) {
            Housekeeping.deleteUnlistedFiles(store);
        }
    }

    /** Returns the run of an execution. Throws a usage error if that run has been completed or abandoned. */
    Run requireUnfinishedRun(long executionId) {
        Run run = store.runs().get(store.jobs().get(executionId).runId());
        if (run.ended()) {
            JobHistory.Execution last = store.jobs().lastOfRun(run.id()).orElseThrow();
            throw new UsageException("Job " + executionId + " has nothing left to do: it was "
                    + last.span().status().toLowerCase(Locale.ROOT)
                    + (last.id() == executionId ? "." : " as job " + last.id() + "."));
        }
        return run;
    }

    private @Nullable JobExecution lastExecution(Run run) {
        return store.jobs()
                .lastOfRun(run.id())
                .map(last -> repository.getJobExecution(last.id()))
                .orElse(null);
    }
}
