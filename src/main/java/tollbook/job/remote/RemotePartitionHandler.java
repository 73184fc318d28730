package tollbook.job.remote;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import tollbook.common.Parallel;
import tollbook.common.StorageException;
import tollbook.store.Store;

/**
 * Spring Batch's handler for remote partitions, which sends a request for each and polls the job repository until all
 * have ended. This subclass lets workers claim the partitions only while it waits, and ends the wait on a stop.
 */
final class RemotePartitionHandler extends MessageChannelPartitionHandler {
    private static final long POLL_INTERVAL_MILLIS = 200;

    private final Store store;
    private final JobRepository repository;
    private final long runId;
    private final String fingerprint;
    private final WorkerMonitor monitor;
    private final Runnable reportProgress;

    RemotePartitionHandler(
            Store store,
            JobRepository repository,
            long runId,
            String fingerprint,
            WorkerMonitor monitor,
            Runnable reportProgress) {
        this.store = store;
        this.repository = repository;
        this.runId = runId;
        this.fingerprint = fingerprint;
        this.monitor = monitor;
        this.reportProgress = reportProgress;
        setJobRepository(repository);
        setPollInterval(POLL_INTERVAL_MILLIS);
    }

    @Override
    protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions) throws Exception {
        if (partitions.isEmpty()) {
            return partitions;
        }
        afterPropertiesSet();
        store.commitDurably(
                () -> partitions.forEach(partition -> store.claims().offer(partition.getId(), runId, fingerprint)));
        CompletableFuture<Set<StepExecution>> ended =
                Parallel.start("partitions", () -> sendAndPoll(manager, partitions));
        try {
            monitor.watchUntilDoneOrStopped(ended);
        } finally {
            store.claims().withdrawAll();
        }
        if (!ended.isDone() && markRunningAsStopped(partitions)) {
            manager.setTerminateOnly();
        }
        Set<StepExecution> results = Parallel.await(ended);
        reportProgress.run();
        results.stream()
                .filter(result -> result.getStatus().isUnsuccessful())
                .forEach(result -> manager.addFailureException(
                        new StorageException(result.getExitStatus().getExitDescription())));
        return results;
    }

    private Set<StepExecution> sendAndPoll(StepExecution manager, Set<StepExecution> partitions) {
        try {
            return super.doHandle(manager, partitions);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** Once the claims are withdrawn, no worker can end its partition. Returns whether any partition was running. */
    private boolean markRunningAsStopped(Set<StepExecution> partitions) {
        boolean anyRunning = false;
        for (StepExecution partition : partitions) {
            StepExecution stored = Objects.requireNonNull(repository.getStepExecution(partition.getId()));
            if (stored.getStatus().isRunning()) {
                stored.setStatus(BatchStatus.STOPPED);
                stored.setExitStatus(ExitStatus.STOPPED);
                stored.setEndTime(LocalDateTime.now(ZoneId.systemDefault()));
                repository.update(stored);
                anyRunning = true;
            }
        }
        return anyRunning;
    }
}
