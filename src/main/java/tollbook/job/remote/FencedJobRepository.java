package tollbook.job.remote;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.util.ReflectionUtils;
import tollbook.job.JobContext;
import tollbook.store.CommitFence;
import tollbook.store.DatabaseOutage;
import tollbook.store.PartitionClaims;

/**
 * The job repository as one partition on a worker may use it. Each update is behind the fence, so a late worker cannot
 * mark as failed what another has completed. For one thread.
 */
final class FencedJobRepository implements InvocationHandler {
    private final JobRepository repository;
    private final JobContext context;
    private final CommitFence fence;
    private final String worker;
    private boolean ended;
    private boolean lost;

    FencedJobRepository(JobRepository repository, JobContext context, CommitFence fence, String worker) {
        this.repository = repository;
        this.context = context;
        this.fence = fence;
        this.worker = worker;
    }

    JobRepository proxy() {
        return (JobRepository)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {JobRepository.class}, this);
    }

    /** Whether the partition's end has been committed. */
    boolean hasEnded() {
        return ended;
    }

    boolean isLost() {
        return lost;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        if (!method.getName().startsWith("update")) {
            return ReflectionUtils.invokeMethod(method, repository, arguments);
        }
        // The manager may withdraw the claim as soon as it sees the end, so that is the last update.
        if (ended || !(arguments[0] instanceof StepExecution execution)) {
            return null;
        }
        boolean ends = !execution.getStatus().isRunning();
        if (ends && execution.getStatus() != BatchStatus.COMPLETED && !describeFailure(execution)) {
            return null;
        }
        try {
            context.store().commitDurably(() -> {
                fence.hold();
                ReflectionUtils.invokeMethod(method, repository, arguments);
            });
        } catch (PartitionClaims.ClaimLostException e) {
            lost = true;
            throw e;
        }
        ended = ends && method.getName().equals("update");
        return null;
    }

    /** Returns false if the partition is not to blame, and so should stay open for another try. */
    private boolean describeFailure(StepExecution execution) {
        List<Throwable> failures = execution.getFailureExceptions();
        if (execution.getStatus() != BatchStatus.FAILED
                || failures.isEmpty()
                || failures.stream().anyMatch(DatabaseOutage::isCauseOf)) {
            return false;
        }
        execution.setExitStatus(new ExitStatus(
                ExitStatus.FAILED.getExitCode(),
                "On worker " + worker + ": " + DatabaseOutage.describe(failures.get(0))));
        return true;
    }
}
