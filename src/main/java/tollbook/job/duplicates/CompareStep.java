package tollbook.job.duplicates;

import org.springframework.batch.core.step.Step;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchBuilders;
import tollbook.job.support.PerPartitionStep;
import tollbook.store.CommitFence;
import tollbook.store.Run;
import tollbook.store.Store;

/**
 * Builds the {@code compare} step, which only a job with remote workers has. Each partition searches one range of
 * buckets for duplicates, and stores its findings for the {@code duplicates} step to apply.
 */
public final class CompareStep {
    public static final String NAME = "compare";

    private final BatchBuilders builders;
    private final Store store;
    private final DuplicateSearch search;
    private final ProgressListener listener;

    public CompareStep(BatchBuilders builders, Store store, DuplicateSearch search, ProgressListener listener) {
        this.builders = builders;
        this.store = store;
        this.search = search;
        this.listener = listener;
    }

    public Step build(Run run) {
        return builders.remotePartitionedStep(NAME, run.id(), new BucketPartitioner(store, run.id(), listener));
    }

    /** Builds the step for one partition on a remote worker. */
    public Step buildForRemoteWorker(long runId, CommitFence fence) {
        return new PerPartitionStep(
                NAME,
                partition -> builders.taskletStep(
                        NAME, new CompareTasklet(store, runId, BucketPartitioner.rangeOf(partition), search, fence)));
    }
}
