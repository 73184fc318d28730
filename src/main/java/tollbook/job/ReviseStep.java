package tollbook.job;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.operations.revision.RevisionScope;
import tollbook.operations.revision.SegmentReviser;
import tollbook.operations.revision.SegmentRevision;
import tollbook.store.ListedSegment;
import tollbook.store.ListedSegments;
import tollbook.store.Run;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/** The worker of the partitioned step that revises stored segments. Its item is one segment. */
final class ReviseStep implements Step, Partitioner {
    private static final String LANE = "lane";
    private static final String LANES = "lanes";

    private final JobContext context;
    private final JobRepository repository;
    private final Run run;
    private final RevisionScope scope;
    private final StoredCalls stored;
    private final List<LocatedSegment> pieces;

    /** A segment that has been gone through, and its revision if anything changed. */
    private record Item(ListedSegment segment, Optional<SegmentRevision> revised) {}

    ReviseStep(JobContext context, JobRepository repository, Run run) {
        this.context = context;
        this.repository = repository;
        this.run = run;
        scope = new RevisionScope(run.request());
        stored = StoredCalls.of(context.store());
        stored.dictionaries()
                .withInMemory(run.dictionaryDigest(), context.rules().catalog().dictionary());
        pieces = scope.candidateSegments(stored);
    }

    @Override
    public String getName() {
        return "revise";
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        for (int lane = 0; lane < gridSize; lane++) {
            partitions.put(LANE + (lane + 1), new ExecutionContext(Map.of(LANE, lane, LANES, gridSize)));
        }
        Set<Long> done = context.store().segments().idsRevisedBy(run.id());
        context.watcher()
                .beginPhase(
                        "Rating again",
                        recordsIn(pieces.stream()),
                        recordsIn(pieces.stream()
                                .filter(located ->
                                        done.contains(located.listed().id()))));
        return partitions;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        ExecutionContext lane = execution.getExecutionContext();
        Set<Long> done = context.store().segments().idsRevisedBy(run.id());
        Iterator<LocatedSegment> left = pieces.stream()
                .filter(located -> located.listed().id() % lane.getInt(LANES) == lane.getInt(LANE)
                        && !done.contains(located.listed().id()))
                .iterator();
        SegmentReviser reviser = new SegmentReviser(context.rules(), stored, scope);
        new StepBuilder(getName(), repository)
                .<LocatedSegment, Item>chunk(1)
                .transactionManager(context.store().transactions())
                .reader(() -> left.hasNext() ? left.next() : null)
                .processor(located -> new Item(
                        located.listed(),
                        reviser.revise(
                                located,
                                context.store()
                                        .folder()
                                        .revision(run.id(), located.listed().id()))))
                .writer(chunk -> chunk.forEach(this::list))
                .interruptionPolicy(context.stop()::interrupt)
                .build()
                .execute(execution);
    }

    private void list(Item item) {
        ListedSegments segments = context.store().segments();
        item.revised.ifPresentOrElse(
                revision -> segments.addRevision(run.id(), revision.replacement(), revision.written()),
                () -> segments.markUnchanged(run.id(), item.segment));
        context.watcher().advance(item.segment.records(), item.segment.records());
    }

    private static long recordsIn(Stream<LocatedSegment> some) {
        return some.mapToLong(located -> located.listed().records()).sum();
    }
}
