package tollbook.batch;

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
import tollbook.history.Piece;
import tollbook.history.StoredCalls;
import tollbook.revision.Revised;
import tollbook.revision.Reviser;
import tollbook.revision.Scope;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.Segments;

/** The worker of the partitioned step that revises stored segments. Its item is one segment. */
final class ReviseStep implements Step, Partitioner {
    private static final String LANE = "lane";
    private static final String LANES = "lanes";

    private final JobContext context;
    private final JobRepository repository;
    private final Run run;
    private final Scope scope;
    private final StoredCalls stored;
    private final List<Piece> pieces;

    /** A segment that has been gone through, and its revision if anything changed. */
    private record Item(ListedSegment segment, Optional<Revised> revised) {}

    ReviseStep(JobContext context, JobRepository repository, Run run) {
        this.context = context;
        this.repository = repository;
        this.run = run;
        scope = new Scope(run.order());
        stored = StoredCalls.of(context.store());
        stored.ledgers().with(run.ledgerDigest(), context.rules().catalog().ledger());
        pieces = scope.piecesIn(stored);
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
        Set<Long> done = context.store().segments().revisedBy(run.id());
        context.watcher()
                .begin(
                        "Rating again",
                        recordsIn(pieces.stream()),
                        recordsIn(pieces.stream()
                                .filter(piece -> done.contains(piece.listed().id()))));
        return partitions;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        ExecutionContext lane = execution.getExecutionContext();
        Set<Long> done = context.store().segments().revisedBy(run.id());
        Iterator<Piece> left = pieces.stream()
                .filter(piece -> piece.listed().id() % lane.getInt(LANES) == lane.getInt(LANE)
                        && !done.contains(piece.listed().id()))
                .iterator();
        Reviser reviser = new Reviser(context.rules(), stored, scope);
        new StepBuilder(getName(), repository)
                .<Piece, Item>chunk(1)
                .transactionManager(context.store().transactions())
                .reader(() -> left.hasNext() ? left.next() : null)
                .processor(piece -> new Item(
                        piece.listed(),
                        reviser.revise(
                                piece,
                                context.store()
                                        .folder()
                                        .revision(run.id(), piece.listed().id()))))
                .writer(chunk -> chunk.forEach(this::list))
                .interruptionPolicy(context.stop()::interrupt)
                .build()
                .execute(execution);
    }

    private void list(Item item) {
        Segments segments = context.store().segments();
        item.revised.ifPresentOrElse(
                revised -> segments.addRevision(run.id(), revised.replacement(), revised.written()),
                () -> segments.markUnchanged(run.id(), item.segment));
        context.watcher().advance(item.segment.records(), item.segment.records());
    }

    private static long recordsIn(Stream<Piece> some) {
        return some.mapToLong(piece -> piece.listed().records()).sum();
    }
}
