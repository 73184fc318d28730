package tollbook.job;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.common.DurableFiles;
import tollbook.store.CommitFence;
import tollbook.store.FilePart;
import tollbook.store.ListedSegments;
import tollbook.store.SourceFile;
import tollbook.store.SourceFiles;

/** The worker of the partitioned rating step. For each lane it runs a chunk-oriented step with a reader of its own. */
final class LaneStep implements SharedStep {
    private static final String LANE = "lane";

    private final JobContext context;
    private final JobRepository repository;
    private final long runId;
    private final Map<Long, SourceFile> files = new HashMap<>();
    private final Map<Integer, List<FilePart>> partsByLane = new TreeMap<>();
    private final ThreadLocal<RatingBuffers> benches;
    private final CommitFence fence;
    private ListedSegments.InputSize shown = new ListedSegments.InputSize(0, 0);

    LaneStep(JobContext context, JobRepository repository, long runId, CommitFence fence) {
        this.fence = fence;
        this.context = context;
        this.repository = repository;
        this.runId = runId;
        SourceFiles stored = context.store().files();
        stored.ofRun(runId).forEach(file -> files.put(file.id(), file));
        stored.partsOfRun(runId)
                .forEach(part -> partsByLane
                        .computeIfAbsent(part.partition(), lane -> new ArrayList<>())
                        .add(part));
        YearMonth keptFrom = context.store().firstKeptPeriod();
        benches =
                ThreadLocal.withInitial(() -> new RatingBuffers(context.rules().catalog(), keptFrom, context.tuning()));
    }

    @Override
    public String getName() {
        return "rate";
    }

    /** The lanes were planned with the run, so a restart has the same ones whatever its number of threads. */
    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        partsByLane.keySet().forEach(lane -> partitions.put(LANE + lane, new ExecutionContext(Map.of(LANE, lane))));
        long total = partsByLane.values().stream()
                .flatMap(List::stream)
                .mapToLong(part -> part.end() - part.start())
                .sum();
        shown = context.store().segments().inputSizeOf(runId);
        DurableFiles.createFolder(context.store().folder().segmentsOf(runId));
        context.watcher().beginPhase("Rating", total, shown.bytes());
        return partitions;
    }

    @Override
    public void showProgress() {
        ListedSegments.InputSize done = context.store().segments().inputSizeOf(runId);
        context.watcher().advance(done.bytes() - shown.bytes(), done.records() - shown.records());
        shown = done;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        RatingBuffers buffers = benches.get();
        if (!fence.token().isEmpty()) {
            // A worker's thread outlives this step, and would keep the buffers of every lane that it has done.
            benches.remove();
        }
        List<FilePart> parts = Objects.requireNonNull(
                partsByLane.get(execution.getExecutionContext().getInt(LANE)));
        new StepBuilder(getName(), repository)
                .<FileBlock, FileBlock>chunk(context.tuning().chunkBlocks())
                .transactionManager(context.store().transactions())
                .reader(new LaneReader(context, buffers, files, parts))
                .writer(new ChunkWriter(context.store(), runId, buffers.writer, fence))
                .interruptionPolicy(context.stop()::interrupt)
                .build()
                .execute(execution);
    }
}
