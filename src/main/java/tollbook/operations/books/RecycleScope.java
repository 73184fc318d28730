package tollbook.operations.books;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import tollbook.cdr.call.RecordStatus;
import tollbook.operations.revision.RevisionScope;
import tollbook.store.JobRequest;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * A recycle. It takes a suspended record however old, since that waits for just such a remedy. A skipped call does not,
 * so it changes only within the {@link UndatedReach}: a number that becomes ours is not billed for years of calls to us.
 */
public final class RecycleScope implements RevisionScope {
    private final RevisionScope recycle;
    private final UndatedReach reach;

    public RecycleScope(JobRequest request, Books books, Consumer<String> warnings) {
        recycle = RevisionScope.of(request);
        reach = new UndatedReach(books, warnings);
    }

    @Override
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        return recycle.candidateSegments(stored);
    }

    @Override
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        recycle.forEachRow(block, visitor);
    }

    @Override
    public boolean accepts(StoredBlock block, int row, NewResult result) {
        return recycle.accepts(block, row, result)
                && (block.outcome(row).status() != RecordStatus.SKIPPED || reach.allows(block, row, result));
    }
}
