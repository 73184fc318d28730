package tollbook.job.rate;

import java.time.YearMonth;
import java.util.function.Supplier;
import org.springframework.batch.core.step.Step;
import tollbook.common.ProgressListener;
import tollbook.job.support.BatchBuilders;
import tollbook.job.support.JobTuning;
import tollbook.job.support.PerPartitionStep;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.UnlistedCodeWarnings;
import tollbook.store.CommitFence;
import tollbook.store.Run;
import tollbook.store.Store;

/**
 * Builds the {@code rate} step. The run's files are cut into partitions of equal size, so that even one file uses every
 * core. Each partition is a chunk-oriented step whose item is a block of records, and each chunk becomes a segment.
 *
 * <p>There is no item processor: the reader also rates. Spring Batch reads a whole chunk before it processes any item,
 * and by then the first block would have left the CPU's cache.
 */
public final class RateStep {
    public static final String NAME = "rate";

    private final BatchBuilders builders;
    private final Store store;
    private final CompiledConfiguration compiled;
    private final JobTuning tuning;
    private final ProgressListener listener;

    public RateStep(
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
        RunInput input = RunInput.load(store, run.id());
        FilePartitioner partitioner = new FilePartitioner(store, input, listener);
        if (builders.hasRemoteWorkers()) {
            return builders.remotePartitionedStep(NAME, run.id(), partitioner);
        }
        // A thread keeps its buffers from one partition to the next.
        ThreadLocal<RatingBuffers> buffers = ThreadLocal.withInitial(bufferFactory());
        return builders.localPartitionedStep(partitioner, workerStep(input, buffers::get, CommitFence.NONE), tuning);
    }

    /** Builds the step for one partition on a remote worker. Its thread outlives the step, so keeps no buffers. */
    public Step buildForRemoteWorker(long runId, CommitFence fence) {
        return workerStep(RunInput.load(store, runId), bufferFactory(), fence);
    }

    private Step workerStep(RunInput input, Supplier<RatingBuffers> bufferSource, CommitFence fence) {
        return new PerPartitionStep(NAME, partition -> {
            RatingBuffers buffers = bufferSource.get();
            int number = FilePartitioner.numberOf(partition);
            return builders.<RatedFileBlock, RatedFileBlock>chunkStep(NAME, tuning.chunkBlocks())
                    .reader(new RatingItemReader(store, compiled.configuration(), input, number, buffers, listener))
                    .writer(new SegmentItemWriter(store, input.runId(), buffers.segmentWriter, fence))
                    .build();
        });
    }

    private Supplier<RatingBuffers> bufferFactory() {
        YearMonth firstKeptPeriod = store.firstKeptPeriod();
        UnlistedCodeWarnings codeWarnings = new UnlistedCodeWarnings(listener::warn);
        return () -> new RatingBuffers(compiled.catalog(), firstKeptPeriod, tuning, codeWarnings);
    }
}
