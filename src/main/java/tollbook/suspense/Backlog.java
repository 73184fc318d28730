package tollbook.suspense;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.call.CallBlock;
import tollbook.call.Tally;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;

/** The suspended records, grouped by cause. */
public final class Backlog {
    /** Further causes of one outcome are counted together, so that a million strange numbers take no more memory. */
    private static final int MOST_CAUSES_OF_AN_OUTCOME = 5000;

    private final Map<Cause, Group> groups = new LinkedHashMap<>();
    private final Tally causesByOutcome = new Tally();

    /**
     * The records with one cause.
     *
     * @param firstMillis the earliest answer time, or {@link Long#MAX_VALUE} if none could be read
     */
    public record Group(Cause cause, long records, long durationMillis, long firstMillis, long lastMillis) {
        private Group plus(Group other) {
            return new Group(
                    cause,
                    records + other.records,
                    durationMillis + other.durationMillis,
                    Math.min(firstMillis, other.firstMillis),
                    Math.max(lastMillis, other.lastMillis));
        }
    }

    private Backlog() {}

    /** The largest group is first. */
    public static List<Group> of(StoredCalls stored, Selection selection) {
        Backlog backlog = new Backlog();
        stored.forEachBlock(
                selection.piecesIn(stored), block -> selection.forEachRow(block, row -> backlog.add(block, row)));
        return backlog.groups.values().stream()
                .sorted(Comparator.comparingLong(group -> -group.records))
                .toList();
    }

    private void add(StoredBlock block, int row) {
        Cause cause = Cause.of(block, row);
        if (!groups.containsKey(cause)) {
            causesByOutcome.add(cause.outcome(), 1);
            cause = causesByOutcome.of(cause.outcome()) > MOST_CAUSES_OF_AN_OUTCOME ? Cause.of(cause.outcome()) : cause;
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
