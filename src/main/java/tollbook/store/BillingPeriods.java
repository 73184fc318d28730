package tollbook.store;

import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import tollbook.common.UsageException;
import tollbook.common.time.Days;

/**
 * A snapshot of the billing periods: which are closed, which have usage, and whose bills are out of date.
 *
 * <p>A period's usage version is the number of runs that have changed its rated calls. A bill records the version that
 * it was made from, so a different version means that the bill is out of date.
 *
 * @param usageVersions the usage version of each period that has had rated calls
 * @param firstKeptPeriod the first period whose call detail has not been purged
 */
public record BillingPeriods(
        SortedMap<YearMonth, PeriodBill> bills,
        SortedMap<YearMonth, Integer> usageVersions,
        YearMonth firstKeptPeriod,
        BookEntries entries) {
    public static final BillingPeriods NONE = new BillingPeriods(
            Collections.emptySortedMap(), Collections.emptySortedMap(), Days.yearMonth(0), BookEntries.NONE);

    public static BillingPeriods of(Store store) {
        return new BillingPeriods(
                store.bills().all(),
                store.runs().usageVersionsByPeriod(),
                store.firstKeptPeriod(),
                store.books().entries());
    }

    /** The period's bill, or a usage error that says how to make one. */
    public PeriodBill requireBill(YearMonth period) {
        PeriodBill bill = bills.get(period);
        if (bill == null) {
            throw new UsageException(
                    period + " has not been billed. Check --data, or run: tollbook bill --period " + period);
        }
        return bill;
    }

    public boolean isClosed(YearMonth period) {
        return bills.containsKey(period) && requireBill(period).isClosed();
    }

    public int usageVersionOf(YearMonth period) {
        return usageVersions.getOrDefault(period, 0);
    }

    /** Whether an operator has discarded the period's draft, and its calls have not changed since. */
    public boolean isDiscarded(YearMonth period) {
        return Objects.equals(entries.discardedDrafts().get(period), usageVersionOf(period));
    }

    /** The first open period at or after this one. Corrections to a closed period go on that period's bill. */
    public YearMonth firstOpenFrom(YearMonth period) {
        return isClosed(period) ? firstOpenFrom(period.plusMonths(1)) : period;
    }

    /**
     * The bills of the closed periods whose corrections go on an open period's bill, earliest first. If September and
     * October are closed, November takes the corrections of both. Purged periods are left out.
     */
    public List<PeriodBill> closedBillsAdjustedOn(YearMonth open) {
        Deque<PeriodBill> closed = new ArrayDeque<>();
        for (YearMonth period = open.minusMonths(1);
                isClosed(period) && !period.isBefore(firstKeptPeriod);
                period = period.minusMonths(1)) {
            closed.addFirst(requireBill(period));
        }
        return List.copyOf(closed);
    }

    /**
     * The {@link PeriodBill#usageVersion} of a bill drafted now: the sum of the versions of the open period and of the
     * closed periods that it corrects.
     */
    public int combinedUsageVersion(YearMonth open) {
        return usageVersionOf(open)
                + closedBillsAdjustedOn(open).stream()
                        .mapToInt(bill -> usageVersionOf(bill.period()))
                        .sum();
    }

    /** Whether a bill is still open, and calls that it covers have changed since it was drafted. */
    public boolean isOutOfDate(PeriodBill bill) {
        return !bill.isClosed() && bill.usageVersion() != combinedUsageVersion(bill.period());
    }

    /** Whether a period's own calls have changed since its {@link PeriodBill#owed} lines were calculated. */
    public boolean hasNewUsage(PeriodBill bill) {
        return bill.owed().usageVersion() != usageVersionOf(bill.period());
    }

    /** The open periods that have usage of their own, or that must correct a closed period whose usage has changed. */
    public List<YearMonth> periodsToBill() {
        return usageVersions.keySet().stream()
                .filter(period -> isClosed(period)
                        ? !period.isBefore(firstKeptPeriod) && hasNewUsage(requireBill(period))
                        : !isDiscarded(period))
                .map(this::firstOpenFrom)
                .distinct()
                .toList();
    }

    /** The latest period with rated calls, which is the default when a command names no period. */
    public YearMonth latestWithUsage() {
        if (usageVersions.isEmpty()) {
            throw new UsageException("No calls are stored. Check --data, or rate some first.");
        }
        return usageVersions.keySet().stream()
                .filter(period -> !isDiscarded(period))
                .max(Comparator.naturalOrder())
                .orElse(usageVersions.lastKey());
    }

    /** Throws a usage error if the period's call detail has been purged. */
    public void requireNotPurged(YearMonth period) {
        if (period.isBefore(firstKeptPeriod)) {
            throw new UsageException("The call detail of " + period
                    + " has been purged. To get it back, restore a backup into another folder.");
        }
    }
}
