package tollbook.job.remote;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.integration.core.MessagingTemplate;
import tollbook.common.Parallel;
import tollbook.common.StorageException;
import tollbook.job.Dispatcher;
import tollbook.job.JobContext;
import tollbook.store.Store;
import tollbook.store.WorkerRegistry;

/**
 * Spring Batch's handler, which sends a request for each partition and polls the job repository until all have ended.
 * Around that, this opens and closes the claims, says why nothing is moving, and heeds the stop switch.
 */
final class RemotePartitionHandler extends MessageChannelPartitionHandler {
    private static final long POLL_MILLIS = 200;

    /** Workers that were started with the job get this long to report. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final Dispatcher.Assignment assignment;
    private final JobContext context;
    private final Store store;
    private final Duration workerTimeout;
    private final String edition;
    private final RequestChannel requests;
    private long idleSinceNanos;
    private String obstacle = "";

    RemotePartitionHandler(Dispatcher.Assignment assignment, Broker broker) {
        this.assignment = assignment;
        context = assignment.context();
        store = context.store();
        workerTimeout = broker.settings().timeout();
        edition = WorkerFingerprint.of(context.rules());
        requests = new RequestChannel(broker, Broker.queueOf(store), edition);
        setStepName(assignment.step());
        setGridSize(broker.settings().partitions());
        setJobRepository(assignment.repository());
        setPollInterval(POLL_MILLIS);
        setMessagingOperations(new MessagingTemplate(requests));
    }

    @Override
    protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions) throws Exception {
        if (partitions.isEmpty()) {
            return partitions;
        }
        afterPropertiesSet();
        store.commitDurably(() ->
                partitions.forEach(partition -> store.claims().offer(partition.getId(), assignment.runId(), edition)));
        CompletableFuture<Set<StepExecution>> ended =
                Parallel.start("partitions", () -> sendAndPoll(manager, partitions));
        try {
            watch(ended);
        } finally {
            store.claims().withdrawAll();
        }
        if (!ended.isDone() && stopRunning(partitions)) {
            manager.setTerminateOnly();
        }
        Set<StepExecution> results = Parallel.await(ended);
        assignment.showProgress().run();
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

    private void watch(CompletableFuture<?> ended) {
        long startNanos = System.nanoTime();
        idleSinceNanos = startNanos;
        while (!ended.isDone() && !context.stop().isRequested()) {
            Parallel.sleep(POLL_MILLIS / 2);
            boolean sent = requests.flush();
            assignment.showProgress().run();
            List<WorkerRegistry.WorkerStatus> able = ableWorkers();
            if (!sent) {
                report(Broker.UNREACHABLE + " The job waits for it.");
            } else if (able.isEmpty() && System.nanoTime() - startNanos > GRACE.toNanos()) {
                report("No worker can take this job. It waits for one: start 'tollbook worker' with the same"
                        + " configuration and version, or stop the job and restart it without --remote.");
            } else {
                report("");
            }
            sendAgainIfLost(able);
        }
    }

    private List<WorkerRegistry.WorkerStatus> ableWorkers() {
        List<WorkerRegistry.WorkerStatus> live = store.workers().seenWithin(workerTimeout);
        live.stream()
                .filter(worker -> worker.refusedFingerprint().equals(edition))
                .forEach(worker -> context.watcher()
                        .warn("Worker " + worker.name() + " refuses this job. It has "
                                + worker.fingerprint() + "; the job has " + edition
                                + "."));
        return live.stream()
                .filter(worker -> worker.fingerprint().equals(edition))
                .toList();
    }

    /** Workers that stay idle while partitions are open show that the broker has lost the requests. */
    private void sendAgainIfLost(List<WorkerRegistry.WorkerStatus> able) {
        if (able.isEmpty() || able.stream().anyMatch(WorkerRegistry.WorkerStatus::busy)) {
            idleSinceNanos = System.nanoTime();
        } else if (System.nanoTime() - idleSinceNanos > workerTimeout.toNanos()) {
            idleSinceNanos = System.nanoTime();
            context.watcher().warn("The workers are idle, so their requests are sent again. Check the broker.");
            requests.sendAllAgain();
        }
    }

    private void report(String now) {
        if (!now.isEmpty() && !now.equals(obstacle)) {
            context.watcher().inform(now);
        }
        obstacle = now;
    }

    /** With the claims withdrawn, nobody else will end these. Returns whether there were any. */
    private boolean stopRunning(Set<StepExecution> partitions) {
        JobRepository repository = assignment.repository();
        boolean any = false;
        for (StepExecution partition : partitions) {
            StepExecution stored = Objects.requireNonNull(repository.getStepExecution(partition.getId()));
            if (stored.getStatus().isRunning()) {
                stored.setStatus(BatchStatus.STOPPED);
                stored.setExitStatus(ExitStatus.STOPPED);
                stored.setEndTime(LocalDateTime.now(ZoneId.systemDefault()));
                repository.update(stored);
                any = true;
            }
        }
        return any;
    }
}
