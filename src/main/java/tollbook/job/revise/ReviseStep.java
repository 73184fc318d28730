package tollbook.job.revise;

import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.item.support.IteratorItemReader;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchBuilders;
import tollbook.job.support.JobTuning;
import tollbook.job.support.PerPartitionStep;
import tollbook.operations.books.Books;
import tollbook.operations.books.RecycleScope;
import tollbook.operations.books.Refresh;
import tollbook.operations.books.RefreshScope;
import tollbook.operations.revision.RevisionScope;
import tollbook.operations.revision.SegmentReviser;
import tollbook.operations.revision.Withdrawal;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/**
 * Builds the {@code revise} step, which rates stored records again or writes them off. The stored segments are shared
 * among partitions. Each partition is a chunk-oriented step that commits one segment at a time.
 */
public final class ReviseStep {
    private static final String NAME = "revise";

    private final BatchBuilders builders;
    private final Store store;
    private final CompiledConfiguration compiled;
    private final JobTuning tuning;
    private final ProgressListener listener;

    public ReviseStep(
            BatchBuilders builders,
            Store store,
            CompiledConfiguration compiled,
            JobTuning tuning,
            ProgressListener listener) {
        this.builders = builders;
        this.store = store;
        this.compiled = compiled;
        this.tuning = tuning;
        this.listener = listener;
    }

    public Step build(Run run) {
        if (store.runs().get(run.id()).callsStored() && run.kind() == JobRequest.Kind.WITHDRAW) {
            // A restart after the commit. The files are forgotten, so the withdrawal cannot be planned again.
            return builders.taskletStep(NAME, (contribution, chunk) -> RepeatStatus.FINISHED);
        }
        RevisionScope scope = switch (run.kind()) {
            case WITHDRAW -> Withdrawal.plan(store, run.request());
            case REFRESH -> refreshScope();
            case RECYCLE -> new RecycleScope(run.request(), Books.of(store, compiled.configuration()), listener::warn);
            default -> RevisionScope.of(run.request());
        };
        StoredCalls calls = StoredCalls.of(store);
        calls.dictionaries()
                .withInMemory(run.dictionaryDigest(), compiled.catalog().dictionary());
        SegmentPartitioner partitioner =
                new SegmentPartitioner(store.segments(), run.id(), scope.candidateSegments(calls), listener);
        Step workerStep = new PerPartitionStep(
                NAME,
                partition -> builders.<LocatedSegment, RevisedSegment>chunkStep(NAME, 1)
                        .reader(new IteratorItemReader<>(partitioner.remainingSegmentsOf(partition)))
                        .processor(new RevisionItemProcessor(
                                new SegmentReviser(compiled, calls, scope), store.folder(), run.id()))
                        .writer(new RevisionItemWriter(store.segments(), run.id(), listener))
                        .build());
        return builders.localPartitionedStep(partitioner, workerStep, tuning);
    }

    private RevisionScope refreshScope() {
        Books books = Books.of(store, compiled.configuration());
        return new RefreshScope(books, Refresh.staleSegments(store, books), listener::warn);
    }
}
