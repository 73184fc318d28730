package tollbook.operations.books;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import tollbook.common.time.Days;
import tollbook.operations.revision.RevisionScope;
import tollbook.store.JobRequest;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Rates again all that a rerate would, in some segments, but within the {@link UndatedReach}. */
public final class RefreshScope implements RevisionScope {
    private final RevisionScope rerate = RevisionScope.of(JobRequest.of(JobRequest.Kind.RERATE, null));
    private final List<LocatedSegment> segments;
    private final UndatedReach reach;
    private final int firstKeptPeriod;

    public RefreshScope(Books books, List<LocatedSegment> segments, Consumer<String> warnings) {
        this.segments = segments;
        reach = new UndatedReach(books, warnings);
        firstKeptPeriod = Days.epochMonthOf(books.periods().firstKeptPeriod());
    }

    @Override
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        return segments;
    }

    @Override
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        rerate.forEachRow(block, row -> {
            long period = block.rated().period[row];
            if (period == 0 || period >= firstKeptPeriod) {
                visitor.accept(row);
            }
        });
    }

    @Override
    public boolean accepts(StoredBlock block, int row, NewResult result) {
        return reach.allows(block, row, result);
    }
}
