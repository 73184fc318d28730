package tollbook.operations.backup;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.store.BillingPeriods;
import tollbook.store.Housekeeping;
import tollbook.store.ListedSegment;
import tollbook.store.PeriodBill;
import tollbook.store.Store;

/**
 * Deletes the call detail of old periods. Their invoice lines, the counts of their files and the audit log are kept.
 */
public final class Purge {
    private final Store store;
    private final YearMonth before;
    private final YearMonth firstKeptPeriod;
    private final List<ListedSegment> segments;

    /**
     * Plans a purge of the periods before {@code before}, or throws a usage error if any of their calls may still be
     * billed.
     *
     * @param holdsSuspense tells which segments have suspended records; those segments are kept
     */
    public Purge(Store store, YearMonth before, Predicate<ListedSegment> holdsSuspense) {
        this.store = store;
        this.before = before;
        BillingPeriods periods = BillingPeriods.of(store);
        if (store.runs().unfinished().stream().anyMatch(run -> !run.stored())) {
            throw new UsageException(
                    "A job has not finished rating. Restart it or abandon it first; 'tollbook jobs list' shows it.");
        }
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
        // A period that is yet to be billed must not come to count as purged.
        firstKeptPeriod = periods.bills().headMap(before).values().stream()
                .filter(PeriodBill::isClosed)
                .map(bill -> bill.period().plusMonths(1))
                .max(Comparator.naturalOrder())
                .orElse(periods.firstKeptPeriod());

        segments = store.segments().stored().stream()
                .filter(segment ->
                        !segment.purged() && segment.endsBefore(firstKeptPeriod) && !holdsSuspense.test(segment))
                .toList();
    }

    public long records() {
        return segments.stream().mapToLong(ListedSegment::records).sum();
    }

    /**
     * Carries out the purge. The segment files are deleted only after the commit that marks them as purged. If a crash
     * leaves some behind, the next purge deletes them.
     */
    public void execute(String user) {
        store.commitDurably(() -> {
            segments.forEach(store.segments()::markPurged);
            store.advanceFirstKeptPeriod(firstKeptPeriod);
            store.audit().add(user, "purge", Labels.count(records(), "record") + " before " + before, "");
        });
        store.segments().stored().stream()
                .filter(ListedSegment::purged)
                .forEach(segment -> DurableFiles.delete(segment.ref().file()));
        Housekeeping.deleteUnlistedFiles(store);
    }
}
