package tollbook.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.common.DurableFiles;
import tollbook.store.CommitFence;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.duplicate.DuplicateFindings;
import tollbook.store.segment.SegmentRef;

/** Has workers find a run's duplicates, a range of buckets each. {@link DuplicatesStep} applies what they find. */
final class CompareStep implements SharedStep {
    static final String NAME = "compare";

    private static final String FIRST = "first";
    private static final String LAST = "last";

    private final JobContext context;
    private final Store store;
    private final JobRepository repository;
    private final long runId;
    private final CommitFence fence;
    private int shownRanges;

    CompareStep(JobContext context, JobRepository repository, long runId, CommitFence fence) {
        this.context = context;
        this.repository = repository;
        this.runId = runId;
        this.fence = fence;
        store = context.store();
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        if (store.runs().get(runId).stored()) {
            return partitions;
        }
        List<SegmentRef> fresh =
                store.segments().ofRun(runId).stream().map(ListedSegment::ref).toList();
        sweep(fresh);
        for (BucketRange range : BucketRange.plan(fresh, gridSize)) {
            partitions.put(
                    "range" + (partitions.size() + 1),
                    new ExecutionContext(Map.of(FIRST, range.first(), LAST, range.last())));
        }
        shownRanges = store.checkedRanges().ofRun(runId).size();
        context.watcher().beginPhase(DuplicatesStep.PHASE, partitions.size(), shownRanges);
        return partitions;
    }

    /** Removes what dead workers left, as nothing looks into a run's folder once the run is stored. */
    private void sweep(List<SegmentRef> fresh) {
        Set<Path> listed = fresh.stream().map(SegmentRef::file).collect(Collectors.toSet());
        DurableFiles.list(store.folder().segmentsOf(runId)).stream()
                .filter(file -> !listed.contains(file) && file.toString().matches(".*\\.seg(\\.partial)?"))
                .forEach(DurableFiles::delete);
    }

    @Override
    public void showProgress() {
        int done = store.checkedRanges().ofRun(runId).size();
        context.watcher().advance(done - shownRanges, 0);
        shownRanges = done;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        ExecutionContext partition = execution.getExecutionContext();
        BucketRange range = new BucketRange(partition.getInt(FIRST), partition.getInt(LAST));
        RunJob.committingItself(new StepBuilder(NAME, repository), running -> compare(range))
                .execute(execution);
    }

    private void compare(BucketRange range) {
        List<ListedSegment> fresh = store.segments().ofRun(runId).stream()
                .filter(segment -> segment.buckets().last() >= range.first()
                        && segment.buckets().first() <= range.last())
                .toList();
        byte[] findings =
                DuplicateFindings.encode(DuplicatesStep.byId(fresh, DuplicatesStep.find(context, runId, fresh, range)));
        store.commitDurably(() -> {
            fence.hold();
            store.checkedRanges().put(runId, range, findings);
        });
    }
}
