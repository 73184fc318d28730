package tollbook.operations.suspense;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.OutcomeTally;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** Sums the suspended records by cause, to show which remedies would release the most calls. */
public final class SuspenseBacklog {
    /**
     * Beyond this many causes for one outcome, the rest are counted as one group, so that a million different bad
     * numbers cannot fill the memory.
     */
    private static final int MAX_CAUSES_PER_OUTCOME = 5000;

    private final Map<SuspenseCause, Group> groups = new LinkedHashMap<>();
    private final OutcomeTally causesByOutcome = new OutcomeTally();

    /**
     * The totals of the records that have one cause.
     *
     * @param firstMillis the earliest answer time, or {@link Long#MAX_VALUE} if none could be read
     * @param lastMillis the latest answer time
     */
    public record Group(SuspenseCause cause, long records, long durationMillis, long firstMillis, long lastMillis) {
        private Group plus(Group other) {
            return new Group(
                    cause,
                    records + other.records,
                    durationMillis + other.durationMillis,
                    Math.min(firstMillis, other.firstMillis),
                    Math.max(lastMillis, other.lastMillis));
        }
    }

    private SuspenseBacklog() {}

    /** Groups the selected records by cause. The group with the most records comes first. */
    public static List<Group> groupByCause(StoredCalls stored, SuspenseSelection selection) {
        SuspenseBacklog backlog = new SuspenseBacklog();
        stored.forEachBlock(
                selection.candidateSegments(stored),
                block -> selection.forEachRow(block, row -> backlog.add(block, row)));
        return backlog.groups.values().stream()
                .sorted(Comparator.comparingLong(group -> -group.records))
                .toList();
    }

    private void add(StoredBlock block, int row) {
        SuspenseCause cause = SuspenseCause.of(block, row);
        if (!groups.containsKey(cause)) {
            causesByOutcome.add(cause.outcome(), 1);
            cause = causesByOutcome.count(cause.outcome()) > MAX_CAUSES_PER_OUTCOME
                    ? SuspenseCause.of(cause.outcome())
                    : cause;
        }
        long millis = block.calls().answerMillis[row];
        groups.merge(
                cause,
                new Group(
                        cause,
                        1,
                        Math.max(0, block.calls().durationMillis[row]),
                        millis == CallBlock.UNREADABLE ? Long.MAX_VALUE : millis,
                        millis),
                Group::plus);
    }
}
