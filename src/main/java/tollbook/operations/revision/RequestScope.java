package tollbook.operations.revision;

import java.util.List;
import java.util.function.IntConsumer;
import tollbook.cdr.call.Outcome;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.JobRequest;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * Chooses the stored records that a request revises. A write-off takes the suspended records that it selects. So does a
 * recycle, which with no cause also takes the calls that the configuration made it skip. A rerate takes all records of
 * its period, except plain repeats, written-off records and records that are not calls.
 */
final class RequestScope implements RevisionScope {
    private final JobRequest request;
    private volatile HiddenRecords hidden = HiddenRecords.NONE;

    RequestScope(JobRequest request) {
        this.request = request;
    }

    @Override
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        if (!isRerate()) {
            return SuspenseSelection.of(request).candidateSegments(stored, retriesSkipped());
        }
        hidden = HiddenRecords.inOldFormats(stored);
        return stored.segments(request.period());
    }

    @Override
    public void forEachRow(StoredBlock block, IntConsumer visitor) {
        if (!isRerate()) {
            SuspenseSelection.of(request).forEachRow(block, retriesSkipped(), visitor);
            return;
        }
        block.forEachRow(request.period(), row -> {
            Outcome outcome = block.outcome(row);
            if (outcome == Outcome.DUPLICATE
                    ? hidden.contains(block, row)
                    : outcome != Outcome.NOT_A_CALL && !outcome.isWrittenOff()) {
                visitor.accept(row);
            }
        });
    }

    /** With an account filter, only a call that is the account's, or that moves to the account, may change. */
    @Override
    public boolean accepts(StoredBlock block, int row, NewResult result) {
        String account = request.argument("account");
        return account.isEmpty() || account.equals(block.account(row)) || account.equals(result.account());
    }

    @Override
    public boolean isWriteOff() {
        return request.kind() == JobRequest.Kind.WRITE_OFF;
    }

    private boolean retriesSkipped() {
        return request.kind() == JobRequest.Kind.RECYCLE
                && request.argument("cause").isEmpty();
    }

    private boolean isRerate() {
        return request.kind() == JobRequest.Kind.RERATE;
    }
}
