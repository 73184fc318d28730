package tollbook.job;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.context.ConfigurableApplicationContext;
import tollbook.common.DurableFiles;
import tollbook.common.FailureMessages;
import tollbook.common.UsageException;
import tollbook.store.DatabaseOutage;
import tollbook.store.Housekeeping;
import tollbook.store.JobHistory;
import tollbook.store.Run;
import tollbook.store.Store;

/** Starts, recovers and abandons the executions of runs. It needs a store that is open for a job. */
public final class Launcher implements AutoCloseable {
    private final Store store;
    private final ConfigurableApplicationContext beans;
    private final JobRepository repository;
    private final JobOperator operator;
    private final @Nullable Dispatcher dispatcher;

    public Launcher(Store store) {
        this(store, null);
    }

    /** Takes what hands partitions to workers, or null to do them in this process. */
    public Launcher(Store store, @Nullable Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
        this.store = store;
        beans = BatchConfiguration.start(store);
        repository = beans.getBean(JobRepository.class);
        operator = beans.getBean(JobOperator.class);
    }

    public MeterRegistry meters() {
        return beans.getBean(MeterRegistry.class);
    }

    /**
     * Puts right what a dead process left. Holding the store proves that it is dead. Spring Batch's own recovery
     * passes over a status of UNKNOWN, but each of our steps takes its state from the store and is safe to repeat.
     */
    void recover() {
        store.commitDurably(() -> store.runs().unfinished().forEach(this::recover));
        Housekeeping.deleteUnlistedFiles(store);
    }

    private void recover(Run run) {
        JobExecution last = lastExecution(run);
        if (last == null) {
            return;
        }
        if (last.getStatus() == BatchStatus.COMPLETED) {
            store.runs().markEnded(run.id());
            return;
        }
        for (StepExecution step : last.getStepExecutions()) {
            if (isUnsettled(step.getStatus())) {
                step.setStatus(BatchStatus.FAILED);
                step.setEndTime(Objects.requireNonNullElse(step.getLastUpdated(), step.getCreateTime()));
                repository.update(step);
            }
        }
        if (isUnsettled(last.getStatus())) {
            last.setStatus(BatchStatus.FAILED);
            last.setExitStatus(ExitStatus.FAILED.addExitDescription(JobHistory.KILLED_MESSAGE));
            last.setEndTime(last.getStepExecutions().stream()
                    .flatMap(step -> Stream.ofNullable(step.getEndTime()))
                    .max(Comparator.naturalOrder())
                    .orElse(last.getCreateTime()));
            repository.update(last);
        }
    }

    private static boolean isUnsettled(BatchStatus status) {
        return status.isRunning() || status == BatchStatus.UNKNOWN;
    }

    /** Starts a run, or carries it on, and returns the id of the execution that completed it. */
    long complete(JobContext context, Run run) {
        if (context.stop().isRequested()) {
            throw new JobFailedException(
                    "Stopped before the job began. To carry on, run the same command again.", null);
        }
        JobExecution execution;
        try (RunJob job = new RunJob(context, repository, beans.getBean(ObservationRegistry.class), run, dispatcher)) {
            execution = execute(job, run);
        } finally {
            context.watcher().endPhase();
        }
        DurableFiles.delete(store.folder().stopRequest(execution.getId()));
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            throw JobFailedException.of(execution);
        }
        store.commitDurably(() -> store.runs().markEnded(run.id()));
        return execution.getId();
    }

    private JobExecution execute(RunJob job, Run run) {
        try {
            return operator.start(job.build(), parametersOf(run));
        } catch (JobExecutionException e) {
            throw new JobFailedException("The job could not be started. " + FailureMessages.describe(e), e);
        } catch (RuntimeException e) {
            // Without its database, a job cannot even record that it failed.
            JobExecution begun = job.execution();
            throw begun != null && DatabaseOutage.isCauseOf(e) ? JobFailedException.of(begun.getId(), e) : e;
        }
    }

    /** Gives up the run of an execution. Returns whether its calls had been stored, and so still count. */
    public boolean abandon(long executionId, String user) {
        recover();
        Run run = unfinishedRunOf(executionId);
        abandon(run, "");
        store.commitDurably(() -> store.audit().add(user, "abandon", "job " + executionId, run.configDigest()));
        return run.stored();
    }

    void abandon(Run run, String why) {
        store.commitDurably(() -> {
            JobExecution last = lastExecution(run);
            if (last != null) {
                last.setStatus(BatchStatus.ABANDONED);
                last.setExitStatus(
                        why.isEmpty()
                                ? last.getExitStatus()
                                : new ExitStatus(last.getExitStatus().getExitCode(), why));
                repository.update(last);
            }
            if (!run.stored()) {
                store.discardRun(run.id());
            }
            store.runs().markEnded(run.id());
        });
        if (!run.stored()) {
            Housekeeping.deleteUnlistedFiles(store);
        }
    }

    /** The run of an execution, or a usage error if it has ended. */
    Run unfinishedRunOf(long executionId) {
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

    private static JobParameters parametersOf(Run run) {
        return new JobParametersBuilder()
                .addLong(JobHistory.RUN_PARAMETER, run.id())
                .toJobParameters();
    }

    @Override
    public void close() {
        beans.close();
    }
}
