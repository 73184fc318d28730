package tollbook.revision;

import java.util.List;
import java.util.function.IntConsumer;
import tollbook.call.Outcome;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;
import tollbook.store.Order;
import tollbook.suspense.Selection;

/** Which stored records a recycle, a write-off or a re-rating takes. */
public record Scope(Order order) {
    public List<Piece> piecesIn(StoredCalls stored) {
        return isRerate() ? stored.pieces(order.period()) : Selection.of(order).piecesIn(stored);
    }

    void forEachRow(StoredBlock block, IntConsumer visitor) {
        if (!isRerate()) {
            Selection.of(order).forEachRow(block, visitor);
            return;
        }
        block.forEachRow(order.period(), row -> {
            Outcome outcome = block.outcome(row);
            if (outcome != Outcome.DUPLICATE && outcome != Outcome.NOT_A_CALL && !outcome.isWrittenOff()) {
                visitor.accept(row);
            }
        });
    }

    /** A call that moves to an account or from it concerns that account. */
    boolean concerns(String accountBefore, String accountAfter) {
        String account = order.argument("account");
        return account.isEmpty() || account.equals(accountBefore) || account.equals(accountAfter);
    }

    boolean writesOff() {
        return order.kind() == Order.Kind.WRITE_OFF;
    }

    private boolean isRerate() {
        return order.kind() == Order.Kind.RERATE;
    }
}
