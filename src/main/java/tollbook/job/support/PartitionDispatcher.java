package tollbook.job.support;

import org.springframework.batch.core.partition.PartitionHandler;
import tollbook.common.ProgressListener;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.Store;

/** Sends the partitions of a step to worker processes. */
public interface PartitionDispatcher {
    /** Makes the dispatcher once the store is open and the configuration is loaded. */
    interface Factory {
        PartitionDispatcher create(
                Store store,
                BatchRuntime batch,
                CompiledConfiguration compiled,
                ProgressListener listener,
                StopSignal stop);
    }

    /**
     * Returns the handler for one step of a run.
     *
     * @param reportProgress is called now and then while the workers are busy, and once when they have finished
     */
    PartitionHandler handlerFor(String stepName, long runId, Runnable reportProgress);
}
