package tollbook.job.remote;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import tollbook.common.Parallel;
import tollbook.common.ProgressListener;
import tollbook.job.support.StopSignal;
import tollbook.store.WorkerRegistry;

/**
 * Keeps a remote step moving while the manager waits for it. It delivers the requests to the broker, sends them again if
 * they are lost, and tells the operator when the broker or the workers are missing.
 */
final class WorkerMonitor {
    private static final long CHECK_INTERVAL_MILLIS = 100;

    /** Workers that were started together with the job get this long to register. */
    private static final Duration STARTUP_GRACE = Duration.ofSeconds(2);

    private final WorkerRegistry workers;
    private final RequestChannel requests;
    private final String fingerprint;
    private final Duration workerTimeout;
    private final ProgressListener listener;
    private final StopSignal stop;
    private final Runnable reportProgress;
    private long idleSinceNanos;
    private String lastObstacle = "";

    WorkerMonitor(
            WorkerRegistry workers,
            RequestChannel requests,
            String fingerprint,
            Duration workerTimeout,
            ProgressListener listener,
            StopSignal stop,
            Runnable reportProgress) {
        this.workers = workers;
        this.requests = requests;
        this.fingerprint = fingerprint;
        this.workerTimeout = workerTimeout;
        this.listener = listener;
        this.stop = stop;
        this.reportProgress = reportProgress;
    }

    void watchUntilDoneOrStopped(CompletableFuture<?> partitions) {
        long startNanos = System.nanoTime();
        idleSinceNanos = startNanos;
        while (!partitions.isDone() && !stop.isRequested()) {
            Parallel.sleep(CHECK_INTERVAL_MILLIS);
            boolean sent = requests.flush();
            reportProgress.run();
            List<WorkerRegistry.WorkerStatus> matching = findMatchingWorkers();
            if (!sent) {
                reportObstacle(Broker.UNREACHABLE + " The job waits for it.");
            } else if (matching.isEmpty() && System.nanoTime() - startNanos > STARTUP_GRACE.toNanos()) {
                reportObstacle("No worker can take this job. It waits for one: start 'tollbook worker' with the same"
                        + " configuration and version, or stop the job and restart it without --remote.");
            } else {
                lastObstacle = "";
            }
            resendIfLost(matching);
        }
    }

    /** Returns the live workers that have the job's fingerprint, and warns of each that has refused the job. */
    private List<WorkerRegistry.WorkerStatus> findMatchingWorkers() {
        List<WorkerRegistry.WorkerStatus> live = workers.seenWithin(workerTimeout);
        live.stream()
                .filter(worker -> worker.refusedFingerprint().equals(fingerprint))
                .forEach(worker -> listener.warn("Worker " + worker.name() + " refuses this job. It has "
                        + worker.fingerprint() + "; the job has " + fingerprint + "."));
        return live.stream()
                .filter(worker -> worker.fingerprint().equals(fingerprint))
                .toList();
    }

    /** If the workers stay idle while partitions are unfinished, the broker must have lost the requests. */
    private void resendIfLost(List<WorkerRegistry.WorkerStatus> matching) {
        if (matching.isEmpty() || matching.stream().anyMatch(WorkerRegistry.WorkerStatus::busy)) {
            idleSinceNanos = System.nanoTime();
        } else if (System.nanoTime() - idleSinceNanos > workerTimeout.toNanos()) {
            idleSinceNanos = System.nanoTime();
            listener.warn("The workers are idle, so their requests are sent again. Check the broker.");
            requests.sendAllAgain();
        }
    }

    /** Says each obstacle once, for as long as it lasts. */
    private void reportObstacle(String obstacle) {
        if (!obstacle.equals(lastObstacle)) {
            listener.inform(obstacle);
        }
        lastObstacle = obstacle;
    }
}
