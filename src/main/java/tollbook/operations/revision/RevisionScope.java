package tollbook.operations.revision;

import java.util.List;
import java.util.function.IntConsumer;
import tollbook.cdr.call.Outcome;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.JobRequest;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Which stored records a recycle, a write-off or a re-rating takes. */
public record RevisionScope(JobRequest request) {
    public List<LocatedSegment> candidateSegments(StoredCalls stored) {
        return isRerate()
                ? stored.segments(request.period())
                : SuspenseSelection.of(request).candidateSegments(stored);
    }

    void forEachRow(StoredBlock block, IntConsumer visitor) {
        if (!isRerate()) {
            SuspenseSelection.of(request).forEachRow(block, visitor);
            return;
        }
        block.forEachRow(request.period(), row -> {
            Outcome outcome = block.outcome(row);
            if (outcome != Outcome.DUPLICATE && outcome != Outcome.NOT_A_CALL && !outcome.isWrittenOff()) {
                visitor.accept(row);
            }
        });
    }

    /** A call that moves to an account or from it concerns that account. */
    boolean includesAccount(String accountBefore, String accountAfter) {
        String account = request.argument("account");
        return account.isEmpty() || account.equals(accountBefore) || account.equals(accountAfter);
    }

    boolean isWriteOff() {
        return request.kind() == JobRequest.Kind.WRITE_OFF;
    }

    private boolean isRerate() {
        return request.kind() == JobRequest.Kind.RERATE;
    }
}
