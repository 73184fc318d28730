package tollbook.operations.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToLongFunction;

/** Keeps the first few calls in an order, out of any number. Not thread-safe. */
final class FirstCalls {
    private final int limit;
    private final ToLongFunction<MarginReport.Call> rank;
    private final Comparator<MarginReport.Call> order;

    /** The last of the kept calls is at the head. */
    private final PriorityQueue<MarginReport.Call> kept;

    /** The lowest rank comes first. The other fields break ties, so that the threads' timing cannot. */
    FirstCalls(int limit, ToLongFunction<MarginReport.Call> rank) {
        this.limit = limit;
        this.rank = rank;
        order = Comparator.comparingLong(rank)
                .thenComparing(MarginReport.Call::id)
                .thenComparing(MarginReport.Call::account)
                .thenComparing(MarginReport.Call::called);
        kept = new PriorityQueue<>(order.reversed());
    }

    /** Whether a call of this rank is worth building. */
    boolean mayKeep(long callRank) {
        return kept.size() < limit || (!kept.isEmpty() && callRank <= rank.applyAsLong(kept.element()));
    }

    void add(MarginReport.Call call) {
        kept.add(call);
        if (kept.size() > limit) {
            kept.remove();
        }
    }

    List<MarginReport.Call> inOrder() {
        return kept.stream().sorted(order).toList();
    }
}
