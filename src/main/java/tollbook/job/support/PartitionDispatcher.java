package tollbook.job.support;

import org.springframework.batch.core.partition.PartitionHandler;

/** Sends the partitions of a step to worker processes. */
public interface PartitionDispatcher {
    /**
     * Returns the handler for one step of a run.
     *
     * @param reportProgress is called now and then while the workers are busy, and once when they have finished
     */
    PartitionHandler handlerFor(String stepName, long runId, Runnable reportProgress);
}
