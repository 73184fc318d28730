package tollbook.job.support;

import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.ChunkOrientedStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/** Spring Batch's builders, set up for a job and for each shape of step: chunk-oriented, tasklet and partitioned. */
public final class BatchBuilders {
    private final JobRepository repository;
    private final ObservationRegistry observations;
    private final PlatformTransactionManager transactions;
    private final StopSignal stop;
    private final @Nullable PartitionDispatcher dispatcher;

    BatchBuilders(
            JobRepository repository,
            ObservationRegistry observations,
            PlatformTransactionManager transactions,
            StopSignal stop,
            @Nullable PartitionDispatcher dispatcher) {
        this.repository = repository;
        this.observations = observations;
        this.transactions = transactions;
        this.stop = stop;
        this.dispatcher = dispatcher;
    }

    /** For a remote worker, whose steps must update the job repository only while they hold their partition. */
    public BatchBuilders withRepository(JobRepository other) {
        return new BatchBuilders(other, observations, transactions, stop, dispatcher);
    }

    /** Whether the job was started with {@code --remote}. */
    public boolean hasRemoteWorkers() {
        return dispatcher != null;
    }

    public Job job(String name, JobExecutionListener listener, List<Step> steps) {
        SimpleJobBuilder job = new SimpleJobBuilder(new JobBuilder(name, repository)
                .observationRegistry(observations)
                .listener(listener));
        steps.forEach(job::next);
        return job.build();
    }

    /** Begins a step that commits each chunk in the store's database, and that can be stopped between chunks. */
    public <I, O> ChunkOrientedStepBuilder<I, O> chunkStep(String name, int chunkItems) {
        return new StepBuilder(name, repository)
                .<I, O>chunk(chunkItems)
                .transactionManager(transactions)
                .interruptionPolicy(stop::interruptIfRequested);
    }

    /**
     * Builds a step whose tasklet makes its own transaction. Such a tasklet must commit and sync the database before it
     * publishes or deletes files, so it cannot leave the commit to Spring Batch.
     */
    public Step taskletStep(String name, Tasklet tasklet) {
        Tasklet stoppable = (contribution, chunk) -> {
            try {
                return tasklet.execute(contribution, chunk);
            } catch (StopSignal.StoppedException e) {
                contribution.getStepExecution().setTerminateOnly();
                return RepeatStatus.FINISHED;
            }
        };
        return observedStep(name)
                .tasklet(stoppable, new ResourcelessTransactionManager())
                .build();
    }

    /** Builds a step that runs the worker step on each partition, on threads of this process. */
    public Step localPartitionedStep(Partitioner partitioner, Step workerStep, JobTuning tuning) {
        return partitionedStep(workerStep.getName(), partitioner, new LocalPartitionHandler(workerStep, tuning));
    }

    /** Builds a step that sends each partition to a remote worker. The job must have {@link #hasRemoteWorkers}. */
    public Step remotePartitionedStep(String name, long runId, RemotePartitioner partitioner) {
        return partitionedStep(
                name,
                partitioner,
                Objects.requireNonNull(dispatcher).handlerFor(name, runId, partitioner::reportCommittedWork));
    }

    private Step partitionedStep(String name, Partitioner partitioner, PartitionHandler handler) {
        return observedStep(name)
                .partitioner(name, partitioner)
                .partitionHandler(handler)
                .build();
    }

    private StepBuilder observedStep(String name) {
        return new StepBuilder(name, repository).observationRegistry(observations);
    }
}
