package tollbook.job.remote;

import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import tollbook.common.ProgressListener;
import tollbook.job.duplicates.CompareStep;
import tollbook.job.duplicates.DuplicateSearch;
import tollbook.job.rate.RateStep;
import tollbook.job.support.BatchBuilders;
import tollbook.job.support.BatchRuntime;
import tollbook.job.support.JobTuning;
import tollbook.job.support.StopSignal;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.PartitionClaims;
import tollbook.store.Store;

/** Builds the step for a partition that this worker has claimed. */
final class WorkerSteps {
    private final BatchBuilders builders;
    private final Store store;
    private final CompiledConfiguration compiled;
    private final JobTuning tuning;
    private final ProgressListener listener;
    private final DuplicateSearch search;

    WorkerSteps(
            BatchRuntime batch,
            Store store,
            CompiledConfiguration compiled,
            JobTuning tuning,
            ProgressListener listener,
            StopSignal stop) {
        this.store = store;
        this.compiled = compiled;
        this.tuning = tuning;
        this.listener = listener;
        builders = batch.builders(stop, null);
        search = new DuplicateSearch(store, tuning.threads(), stop.stoppableProgress(listener));
    }

    /** @param fencedRepository takes updates only while this worker holds the claim */
    Step build(String stepName, PartitionClaims.Claim claim, JobRepository fencedRepository) {
        BatchBuilders fenced = builders.withRepository(fencedRepository);
        return stepName.equals(CompareStep.NAME)
                ? new CompareStep(fenced, store, search, listener).buildForRemoteWorker(claim.runId(), claim.fence())
                : new RateStep(fenced, store, compiled, tuning, listener)
                        .buildForRemoteWorker(claim.runId(), claim.fence());
    }
}
