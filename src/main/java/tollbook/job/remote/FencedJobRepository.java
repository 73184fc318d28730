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
import tollbook.store.CommitFence;
import tollbook.store.DatabaseOutage;
import tollbook.store.PartitionClaims;
import tollbook.store.Store;

/**
 * The job repository for one partition on a worker. It takes updates only while the worker holds its claim. So a worker
 * that was paused cannot wake up and mark as failed a partition that another has completed. For one thread.
 */
final class FencedJobRepository implements InvocationHandler {
    private final JobRepository repository;
    private final Store store;
    private final CommitFence fence;
    private final String worker;
    private boolean ended;
    private boolean claimLost;

    FencedJobRepository(JobRepository repository, Store store, CommitFence fence, String worker) {
        this.repository = repository;
        this.store = store;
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

    boolean isClaimLost() {
        return claimLost;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        if (!method.getName().startsWith("update")) {
            return ReflectionUtils.invokeMethod(method, repository, arguments);
        }
        // The manager may withdraw the claim as soon as it sees the partition end, so ignore any update after that.
        if (ended || !(arguments[0] instanceof StepExecution execution)) {
            return null;
        }
        boolean ends = !execution.getStatus().isRunning();
        if (ends && execution.getStatus() != BatchStatus.COMPLETED && !recordFailure(execution)) {
            return null;
        }
        try {
            store.commitDurably(() -> {
                fence.lockClaimOrThrow();
                ReflectionUtils.invokeMethod(method, repository, arguments);
            });
        } catch (PartitionClaims.ClaimLostException e) {
            claimLost = true;
            throw e;
        }
        ended = ends && method.getName().equals("update");
        return null;
    }

    /** Records why the partition failed. Returns false after a stop or a database outage: the partition is then tried again. */
    private boolean recordFailure(StepExecution execution) {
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
