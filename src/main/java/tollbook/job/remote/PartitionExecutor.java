package tollbook.job.remote;

import java.time.Duration;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import tollbook.common.ProgressListener;
import tollbook.store.PartitionClaims;
import tollbook.store.Store;

/** Claims a partition for this worker, and runs its step. Any thread may call it. */
final class PartitionExecutor {
    private final Store store;
    private final JobRepository repository;
    private final WorkerSteps steps;
    private final String workerName;
    private final String fingerprint;
    private final Duration workerTimeout;
    private final ProgressListener listener;

    PartitionExecutor(
            Store store,
            JobRepository repository,
            WorkerSteps steps,
            String workerName,
            String fingerprint,
            Duration workerTimeout,
            ProgressListener listener) {
        this.store = store;
        this.repository = repository;
        this.steps = steps;
        this.workerName = workerName;
        this.fingerprint = fingerprint;
        this.workerTimeout = workerTimeout;
        this.listener = listener;
    }

    /** Returns true if nothing is left to do for the request, and false if it should go back to the broker. */
    boolean execute(StepExecutionRequest request) {
        long id = request.getStepExecutionId();
        PartitionClaims.Claim claim = store.claims()
                .claim(id, fingerprint, workerTimeout.dividedBy(2))
                .orElse(null);
        // Read the partition only after claiming it: until then, the worker that had it could still commit.
        StepExecution partition = claim == null ? null : repository.getStepExecution(id);
        if (claim == null || partition == null || !partition.getStatus().isRunning()) {
            return true;
        }
        String name = "Job " + partition.getJobExecution().getId() + ", " + partition.getStepName();
        listener.inform(name + (partition.getStatus() == BatchStatus.STARTING ? ": begun." : ": taken over."));

        FencedJobRepository fenced = new FencedJobRepository(repository, store, claim.fence(), workerName);
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(stepName -> steps.build(stepName, claim, fenced.proxy()));
        StepExecution result = handler.handle(request);
        listener.inform(name + ": " + describeOutcome(result, fenced));
        return fenced.hasEnded() || fenced.isClaimLost();
    }

    private static String describeOutcome(StepExecution result, FencedJobRepository fenced) {
        if (fenced.isClaimLost()) {
            return "dropped, as another worker has it or its job has ended.";
        }
        if (!fenced.hasEnded()) {
            return "given back.";
        }
        return result.getStatus() == BatchStatus.COMPLETED
                ? "done."
                : "failed. " + result.getExitStatus().getExitDescription();
    }
}
