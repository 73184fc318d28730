package tollbook.job.remote;

import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.jms.listener.SessionAwareMessageListener;
import tollbook.common.Parallel;
import tollbook.job.JobContext;
import tollbook.job.PartitionRunner;
import tollbook.store.DatabaseOutage;
import tollbook.store.PartitionClaims;

/**
 * Does the partition that a message asks for. The message is acknowledged only after that, so the broker gives it to
 * another worker if this one dies. Any thread may call it.
 */
final class PartitionRequestListener implements SessionAwareMessageListener<Message> {
    /** Keeps a request that cannot be done just now from going round at full speed. */
    private static final long PAUSE_MILLIS = 1000;

    private final JobContext context;
    private final JobRepository repository;
    private final String worker;
    private final String edition;
    private final Duration timeout;
    private final AtomicInteger running = new AtomicInteger();
    private volatile boolean worked;

    PartitionRequestListener(JobContext context, JobRepository repository, String worker, Duration timeout) {
        this.context = context;
        this.repository = repository;
        this.worker = worker;
        this.timeout = timeout;
        edition = WorkerFingerprint.of(context.rules());
    }

    /** Whether it has had a request in hand since this was last asked. */
    boolean wasBusy() {
        boolean was = worked || running.get() > 0;
        worked = false;
        return was;
    }

    @Override
    public void onMessage(Message message, Session session) throws JMSException {
        StepExecutionRequest request = RequestMessages.read(message);
        if (request == null) {
            context.watcher().warn("A message that is no request for a partition was dropped.");
            return;
        }
        boolean finished = false;
        running.incrementAndGet();
        try {
            finished = !context.stop().isRequested() && carryOut(request);
        } catch (RuntimeException e) {
            context.watcher().inform(DatabaseOutage.describe(e));
        } finally {
            worked = true;
            running.decrementAndGet();
        }
        if (!finished) {
            Parallel.sleep(PAUSE_MILLIS);
            session.rollback();
        }
    }

    /** Returns whether nothing is left to do for the request. */
    private boolean carryOut(StepExecutionRequest request) {
        long id = request.getStepExecutionId();
        PartitionClaims.Claim claim = context.store()
                .claims()
                .claim(id, edition, timeout.dividedBy(2))
                .orElse(null);
        // Read only now, as the last holder could commit until the claim was taken.
        StepExecution partition = claim == null ? null : repository.getStepExecution(id);
        if (claim == null || partition == null || !partition.getStatus().isRunning()) {
            return true;
        }
        String name = "Job " + partition.getJobExecution().getId() + ", " + partition.getStepName();
        context.watcher().inform(name + (partition.getStatus() == BatchStatus.STARTING ? ": begun." : ": taken over."));
        FencedJobRepository fenced = new FencedJobRepository(repository, context, claim.fence(), worker);
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(step -> PartitionRunner.stepOf(step, context, fenced.proxy(), claim));
        StepExecution result = handler.handle(request);
        context.watcher().inform(name + ": " + outcomeOf(result, fenced));
        return fenced.hasEnded() || fenced.isLost();
    }

    private static String outcomeOf(StepExecution result, FencedJobRepository fenced) {
        if (fenced.isLost()) {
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
