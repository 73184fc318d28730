package tollbook.operations.backup;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.BillingPeriods;
import tollbook.store.Housekeeping;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/**
 * Deletes the call detail of old periods. Their invoice lines, the counts of their files and the audit log are kept.
 *
 * <p>Only whole segments are deleted. A segment stays if it also has calls of a later period, or a suspended record.
 */
public final class Purge {
    private final Store store;
    private final YearMonth before;
    private final Set<Long> segmentsWithSuspense;
    private final YearMonth firstKeptPeriod;
    private final List<ListedSegment> segments;

    private Purge(Store store, YearMonth before) {
        this.store = store;
        this.before = before;
        segmentsWithSuspense = SuspenseSelection.ALL.segmentIdsBefore(StoredCalls.of(store), before);
        BillingPeriods periods = BillingPeriods.of(store);
        requireNoUnfinishedRating(store);
        requireFullyBilled(periods, before);
        firstKeptPeriod = firstPeriodToKeep(periods, before);
        segments = store.segments().stored().stream()
                .filter(segment -> !segment.purged()
                        && segment.endsBefore(firstKeptPeriod)
                        && !segmentsWithSuspense.contains(segment.id()))
                .toList();
    }

    /** Plans a purge of the periods before a month. Throws a usage error if any of their calls may still be billed. */
    public static Purge plan(Store store, YearMonth before) {
        return new Purge(store, before);
    }

    /** The number of records that the purge deletes. */
    public long records() {
        return segments.stream().mapToLong(ListedSegment::records).sum();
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

    private static void requireNoUnfinishedRating(Store store) {
        if (store.runs().unfinished().stream().anyMatch(run -> !run.callsStored())) {
            throw new UsageException(
                    "A job has not finished rating. Restart it or abandon it first; 'tollbook jobs list' shows it.");
        }
    }

    /** Each earlier period with calls must be closed, and any later change to its calls must be on a closed bill. */
    static void requireFullyBilled(BillingPeriods periods, YearMonth before) {
        for (YearMonth period : periods.usageVersions().headMap(before).keySet()) {
            if (!periods.isClosed(period)) {
                throw new UsageException(
                        period + " has calls but is not closed. Close it first: tollbook bill --period " + period
                                + " --close");
            }
            if (periods.hasNewUsage(periods.requireBill(period))) {
                throw new UsageException(period + " has corrections that no closed bill has yet. Close "
                        + periods.firstOpenFrom(period) + " first.");
            }
        }
    }

    /**
     * The month after the last closed period that is purged. That may be earlier than {@code before}, because the
     * months after the last close have still to be billed and must not count as purged.
     */
    static YearMonth firstPeriodToKeep(BillingPeriods periods, YearMonth before) {
        return periods.bills().headMap(before).values().stream()
                .filter(PeriodBill::isClosed)
                .map(bill -> bill.period().plusMonths(1))
                .max(Comparator.naturalOrder())
                .orElse(periods.firstKeptPeriod());
    }
}
