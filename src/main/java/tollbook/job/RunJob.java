package tollbook.job;

import io.micrometer.observation.ObservationRegistry;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import tollbook.common.Labels;
import tollbook.common.Parallel;
import tollbook.store.CommitFence;
import tollbook.store.DatabaseOutage;
import tollbook.store.JobRequest;
import tollbook.store.Run;

/** Builds the job of a run: rate its files or revise stored calls, find the duplicates, bill. A run has the steps that it needs. */
final class RunJob implements JobExecutionListener, AutoCloseable {
    private final JobContext context;
    private final JobRepository repository;
    private final ObservationRegistry observations;
    private final Run run;
    private final ExecutorService workers;
    private final @Nullable Dispatcher dispatcher;
    private @Nullable JobExecution begun;

    RunJob(
            JobContext context,
            JobRepository repository,
            ObservationRegistry observations,
            Run run,
            @Nullable Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
        this.context = context;
        this.repository = repository;
        this.observations = observations;
        this.run = run;
        workers = Parallel.pool("rating", context.tuning().ratingWorkers());
    }

    Job build() {
        SimpleJobBuilder job = new SimpleJobBuilder(new JobBuilder(Labels.of(run.kind()), repository)
                .observationRegistry(observations)
                .listener(this));
        boolean readsFiles = !context.store().files().ofRun(run.id()).isEmpty();
        if (readsFiles) {
            LaneStep lanes = new LaneStep(context, repository, run.id(), CommitFence.NONE);
            job.next(dispatcher == null ? partitioned(lanes) : dispatched(dispatcher, lanes));
        } else if (run.kind().revises()) {
            job.next(partitioned(new ReviseStep(context, repository, run)));
        }
        if (readsFiles || run.kind().revises()) {
            if (dispatcher != null) {
                job.next(dispatched(dispatcher, new CompareStep(context, repository, run.id(), CommitFence.NONE)));
            }
            job.next(tasklet("duplicates", execution -> DuplicatesStep.run(context, run)));
        }
        if (run.kind().bills()) {
            job.next(tasklet(
                    "bill",
                    execution -> BillStep.run(
                            context, run, execution.getJobExecution().getId())));
        }
        if (run.kind() == JobRequest.Kind.INVOICE) {
            job.next(new InvoiceStep(context, repository, run.request()));
        }
        return job.build();
    }

    private <S extends Step & Partitioner> Step partitioned(S lanes) {
        return new StepBuilder(lanes.getName(), repository)
                .observationRegistry(observations)
                .partitioner(lanes.getName(), lanes)
                .step(lanes)
                .gridSize(context.tuning().threads())
                .taskExecutor(workers::execute)
                .build();
    }

    private Step dispatched(Dispatcher to, SharedStep step) {
        return new StepBuilder(step.getName(), repository)
                .observationRegistry(observations)
                .partitioner(step.getName(), step)
                .partitionHandler(to.handlerFor(
                        new Dispatcher.Assignment(context, repository, run.id(), step.getName(), step::showProgress)))
                .build();
    }

    private Step tasklet(String name, Consumer<StepExecution> work) {
        return committingItself(new StepBuilder(name, repository).observationRegistry(observations), execution -> {
            // The last worker has ended, and its buffers can go.
            workers.shutdown();
            work.accept(execution);
        });
    }

    /** These steps commit for themselves, as they must sync the database and then act on that. */
    static Step committingItself(StepBuilder step, Consumer<StepExecution> work) {
        return step.tasklet(
                        (contribution, chunk) -> {
                            try {
                                work.accept(contribution.getStepExecution());
                            } catch (StopSignal.StoppedException e) {
                                contribution.getStepExecution().setTerminateOnly();
                            }
                            return RepeatStatus.FINISHED;
                        },
                        new ResourcelessTransactionManager())
                .build();
    }

    /** Null until the job has begun. */
    @Nullable
    JobExecution execution() {
        return begun;
    }

    @Override
    public void beforeJob(JobExecution execution) {
        begun = execution;
        context.watcher().jobStarted(execution.getId());
        context.stop().watch(context.store().folder().stopRequest(execution.getId()));
    }

    /** Replaces the stack trace that would be kept with words for the operator. */
    @Override
    public void afterJob(JobExecution execution) {
        context.watcher().endPhase();
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            Throwable cause = JobFailedException.causeOf(execution);
            String words = cause == null ? "It was asked to stop." : DatabaseOutage.describe(cause);
            execution.setExitStatus(new ExitStatus(execution.getExitStatus().getExitCode(), words));
        }
    }

    @Override
    public void close() {
        workers.shutdown();
    }
}
