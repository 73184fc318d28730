package tollbook.job.duplicates;

import java.util.List;
import tollbook.common.ProgressCounter;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.history.PendingRun;

/** Compares a run's new segments with each other and with the stored calls, here or by what workers found. */
public final class DuplicateSearch {
    private final Store store;
    private final int threads;
    private final ProgressCounter progress;

    public DuplicateSearch(Store store, int threads, ProgressCounter progress) {
        this.store = store;
        this.threads = threads;
        this.progress = progress;
    }

    /**
     * Searches all buckets, unless workers have. Findings from before a restart still hold, because no other run can
     * change the stored calls while this run is unfinished.
     */
    PendingRun searchAll(long runId) {
        PendingRun pending = PendingRun.load(store, runId);
        List<BucketRange> checkedByWorkers = store.comparedRanges().ofRun(runId);
        if (BucketRange.coverAllBuckets(checkedByWorkers)) {
            checkedByWorkers.forEach(
                    range -> pending.applyFindings(store.comparedRanges().findings(runId, range)));
        } else {
            pending.findDuplicates(BucketRange.ALL, threads, progress);
        }
        return pending;
    }

    /** Searches one range of buckets, and returns the findings in the form that the database keeps. */
    byte[] searchAndEncode(long runId, BucketRange range) {
        PendingRun pending = PendingRun.load(store, runId);
        pending.findDuplicates(range, threads, progress);
        return pending.encodeFindings();
    }
}
