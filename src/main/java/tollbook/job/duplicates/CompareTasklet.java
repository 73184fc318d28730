package tollbook.job.duplicates;

import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import tollbook.store.CommitFence;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;

/** Searches one range of buckets for a run's duplicates, on a remote worker, and stores the findings. */
final class CompareTasklet implements Tasklet {
    private final Store store;
    private final long runId;
    private final BucketRange range;
    private final DuplicateSearch search;
    private final CommitFence fence;

    CompareTasklet(Store store, long runId, BucketRange range, DuplicateSearch search, CommitFence fence) {
        this.store = store;
        this.runId = runId;
        this.range = range;
        this.search = search;
        this.fence = fence;
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
        byte[] findings = search.searchAndEncode(runId, range);
        store.commitDurably(() -> {
            fence.lockClaimOrThrow();
            store.comparedRanges().put(runId, range, findings);
        });
        return RepeatStatus.FINISHED;
    }
}
