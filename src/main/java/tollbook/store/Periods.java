package tollbook.store;

import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import tollbook.support.UsageException;
import tollbook.time.Days;

/**
 * The billing periods at one moment: which are closed, which have usage, and whose lines are out of date.
 *
 * @param usageRuns for each period, how many runs have changed its usage
 * @param keptFrom the first period whose call detail has not been purged
 */
public record Periods(SortedMap<YearMonth, Draft> drafts, SortedMap<YearMonth, Integer> usageRuns, YearMonth keptFrom) {
    public static final Periods NONE =
            new Periods(Collections.emptySortedMap(), Collections.emptySortedMap(), Days.yearMonth(0));

    public static Periods of(Store store) {
        return new Periods(store.drafts().all(), store.runs().usageRunsByPeriod(), store.keptFrom());
    }

    /** The lines of a period, or a usage error that says how to make them. */
    public Draft billed(YearMonth period) {
        Draft draft = drafts.get(period);
        if (draft == null) {
            throw new UsageException(
                    period + " has not been billed. Check --data, or run: tollbook bill --period " + period);
        }
        return draft;
    }

    public boolean isClosed(YearMonth period) {
        return drafts.containsKey(period) && billed(period).isClosed();
    }

    public int usageRunsOf(YearMonth period) {
        return usageRuns.getOrDefault(period, 0);
    }

    /** The period itself if it is open; otherwise the one that takes its corrections. */
    public YearMonth openFrom(YearMonth period) {
        return isClosed(period) ? openFrom(period.plusMonths(1)) : period;
    }

    /** The closed periods whose corrections an open one takes, earliest first. */
    public List<Draft> closedBefore(YearMonth open) {
        Deque<Draft> closed = new ArrayDeque<>();
        for (YearMonth period = open.minusMonths(1);
                isClosed(period) && !period.isBefore(keptFrom);
                period = period.minusMonths(1)) {
            closed.addFirst(billed(period));
        }
        return List.copyOf(closed);
    }

    /** What {@link Draft#usageRuns} would be for lines drafted now. */
    public int usageRunsBehind(YearMonth open) {
        return usageRunsOf(open)
                + closedBefore(open).stream()
                        .mapToInt(draft -> usageRunsOf(draft.period()))
                        .sum();
    }

    /** Whether an open period's draft is from before some change in the calls that it takes. */
    public boolean isOutOfDate(Draft draft) {
        return !draft.isClosed() && draft.usageRuns() != usageRunsBehind(draft.period());
    }

    /** Whether a period's own calls have changed since its {@link Draft#owed} was worked out. */
    public boolean hasNewUsage(Draft draft) {
        return draft.owed().usageRuns() != usageRunsOf(draft.period());
    }

    /** The open periods that have usage, or corrections to take. */
    public List<YearMonth> toBill() {
        return usageRuns.keySet().stream()
                .filter(period -> !isClosed(period) || hasNewUsage(billed(period)))
                .map(this::openFrom)
                .distinct()
                .toList();
    }

    /** The period that is meant when none is named. */
    public YearMonth latestWithUsage() {
        if (usageRuns.isEmpty()) {
            throw new UsageException("No calls are stored. Check --data, or rate some first.");
        }
        return usageRuns.lastKey();
    }

    /** Refuses a period that is no longer whole. */
    public void requireCalls(YearMonth period) {
        if (period.isBefore(keptFrom)) {
            throw new UsageException("The call detail of " + period
                    + " has been purged. To get it back, restore a backup into another folder.");
        }
    }
}
