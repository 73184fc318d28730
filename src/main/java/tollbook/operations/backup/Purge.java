package tollbook.operations.backup;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Supplier;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.time.Days;
import tollbook.operations.books.MonthRules;
import tollbook.operations.monthend.FreshBills;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.BillingPeriods;
import tollbook.store.Housekeeping;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/**
 * Deletes the call detail of old periods. Their invoice lines, the counts of their files and the audit log are kept.
 *
 * <p>Only whole segments are deleted. A segment stays if it also has calls of a later or an open period, or a
 * suspended record.
 */
public final class Purge {
    private final Store store;
    private final YearMonth before;
    private final Set<Long> segmentsWithSuspense;
    private final YearMonth firstKeptPeriod;
    private final List<ListedSegment> segments;

    private final List<YearMonth> unbilledMonths;

    private Purge(Store store, YearMonth before, Supplier<FreshBills.PendingMonths> pending) {
        this.store = store;
        this.before = before;
        requireNoUnfinishedRating(store);
        StoredCalls calls = StoredCalls.of(store);
        MonthRules rules = new MonthRules(BillingPeriods.of(store));
        MonthRules.PurgeRange range = rules.requirePurgeable(before, calls::hasRatedCalls);
        firstKeptPeriod = range.firstKept();
        unbilledMonths = range.unbilled();
        if (firstKeptPeriod.isAfter(store.firstKeptPeriod())) {
            requireNothingToBill(rules, pending.get());
        }
        segmentsWithSuspense = SuspenseSelection.ALL.segmentIdsBefore(calls, before);
        segments = store.segments().stored().stream()
                .filter(segment -> !segment.purged()
                        && segment.endsBefore(firstKeptPeriod)
                        && !segmentsWithSuspense.contains(segment.id()))
                .filter(segment ->
                        unbilledMonths.stream().map(Days::epochMonthOf).noneMatch(segment.periods()::contains))
                .toList();
    }

    /**
     * Plans a purge of the periods before a month. Throws a usage error if any of them may still have something to bill.
     *
     * @param pending asked for only if a month is newly purged
     */
    public static Purge plan(Store store, YearMonth before, Supplier<FreshBills.PendingMonths> pending) {
        return new Purge(store, before, pending);
    }

    /** The open months whose calls are kept, because no closed bill has them. */
    public List<YearMonth> unbilledMonths() {
        return unbilledMonths;
    }

    /** The number of records that the purge deletes. */
    public long records() {
        return segments.stream()
                .filter(segment -> !segment.isRevision())
                .mapToLong(ListedSegment::records)
                .sum();
    }

    /** Whether some old segments are kept because they have suspended records. */
    public boolean keepsSuspendedRecords() {
        return !segmentsWithSuspense.isEmpty();
    }

    /**
     * Carries out the purge. The segment files are deleted only after the commit that marks them as purged. If a crash
     * leaves some behind, the next purge deletes them.
     */
    public void execute(String user) {
        store.commitDurably(() -> {
            store.markPurged(segments, firstKeptPeriod);
            store.audit().add(user, "purge", Labels.count(records(), "record") + " before " + before, "");
        });
        store.segments().stored().stream()
                .filter(ListedSegment::purged)
                .forEach(segment -> DurableFiles.delete(segment.ref().file()));
        Housekeeping.deleteUnlistedFiles(store);
    }

    private void requireNothingToBill(MonthRules rules, FreshBills.PendingMonths months) {
        SortedSet<YearMonth> pending = months.toAdjust().subSet(store.firstKeptPeriod(), firstKeptPeriod);
        if (!pending.isEmpty()) {
            throw rules.pendingCorrections(pending.first());
        }
        for (YearMonth month : months.toRecycle().subSet(store.firstKeptPeriod(), firstKeptPeriod)) {
            if (rules.periods().isClosed(month)) {
                throw new UsageException(
                        month + " has suspended records that can now be rated, and could not be billed after a purge."
                                + " Run 'tollbook suspense recycle' and close the next bill, or write them off.");
            }
        }
    }

    private static void requireNoUnfinishedRating(Store store) {
        if (!store.assemblyQueue().isEmpty()) {
            throw new UsageException(
                    "A job stopped before it had joined the records of its calls. Restart it, or run 'tollbook bill'.");
        }
        if (store.runs().unfinished().stream().anyMatch(run -> !run.callsStored())) {
            throw new UsageException(
                    "A job has not finished rating. Restart it or abandon it first; 'tollbook jobs list' shows it.");
        }
    }
}
