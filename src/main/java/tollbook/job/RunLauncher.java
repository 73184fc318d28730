package tollbook.job;

import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.DurableFiles;
import tollbook.common.FailureMessages;
import tollbook.common.Labels;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchRuntime;
import tollbook.job.support.StopSignal;
import tollbook.store.DatabaseOutage;
import tollbook.store.JobHistory;
import tollbook.store.Run;
import tollbook.store.Store;

/** Launches the job of a run. The run's id is the only job parameter, so launching a run again restarts its job. */
public final class RunLauncher {
    private final Store store;
    private final BatchRuntime batch;
    private final Jobs jobs;
    private final ProgressListener listener;
    private final StopSignal stop;

    public RunLauncher(Store store, BatchRuntime batch, Jobs jobs, ProgressListener listener, StopSignal stop) {
        this.store = store;
        this.batch = batch;
        this.jobs = jobs;
        this.listener = listener;
        this.stop = stop;
    }

    /**
     * Starts or restarts the run's job, and returns the id of the execution that completed it.
     *
     * @throws JobFailedException if the job failed or was stopped
     */
    long runToCompletion(Run run) {
        if (stop.isRequested()) {
            throw new JobFailedException(
                    "Stopped before the job began. To carry on, run the same command again.", null);
        }
        JobExecution execution = launch(run);
        DurableFiles.delete(store.folder().stopRequest(execution.getId()));
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            throw JobFailedException.of(execution);
        }
        store.commitDurably(() -> store.runs().markEnded(run.id()));
        countRecords(run);
        return execution.getId();
    }

    private JobExecution launch(Run run) {
        RunExecutionListener executionListener = new RunExecutionListener(store.folder(), listener, stop);
        JobParameters parameters = new JobParametersBuilder()
                .addLong(JobHistory.RUN_PARAMETER, run.id())
                .toJobParameters();
        try {
            return batch.operator().start(jobs.build(run, executionListener), parameters);
        } catch (JobExecutionException e) {
            throw new JobFailedException("The job could not be started. " + FailureMessages.describe(e), e);
        } catch (RuntimeException e) {
            // A job that has lost its database cannot record its own failure, so Spring Batch throws instead.
            Long executionId = executionListener.executionId();
            throw executionId != null && DatabaseOutage.isCauseOf(e) ? JobFailedException.of(executionId, e) : e;
        } finally {
            listener.endPhase();
        }
    }

    private void countRecords(Run run) {
        OutcomeTally added = OutcomeTally.sum(store.outcomes().addedBy(run.id()).values());
        for (RecordStatus status : RecordStatus.values()) {
            batch.meters()
                    .counter("tollbook.records", "status", Labels.of(status))
                    .increment((double) added.count(status));
        }
    }
}
