package tollbook.store;

import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import tollbook.common.UsageException;
import tollbook.common.time.Days;

/**
 * The billing periods at one moment: which are closed, which have usage, and whose lines are out of date.
 *
 * @param usageVersions for each period, how many runs have changed its usage
 * @param firstKeptPeriod the first period whose call detail has not been purged
 */
public record BillingPeriods(
        SortedMap<YearMonth, PeriodBill> bills,
        SortedMap<YearMonth, Integer> usageVersions,
        YearMonth firstKeptPeriod) {
    public static final BillingPeriods NONE =
            new BillingPeriods(Collections.emptySortedMap(), Collections.emptySortedMap(), Days.yearMonth(0));

    public static BillingPeriods of(Store store) {
        return new BillingPeriods(store.bills().all(), store.runs().usageVersionsByPeriod(), store.firstKeptPeriod());
    }

    /** The lines of a period, or a usage error that says how to make them. */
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

    /** The period itself if it is open; otherwise the one that takes its corrections. */
    public YearMonth firstOpenFrom(YearMonth period) {
        return isClosed(period) ? firstOpenFrom(period.plusMonths(1)) : period;
    }

    /** The closed periods whose corrections an open one takes, earliest first. */
    public List<PeriodBill> closedBillsCorrectedIn(YearMonth open) {
        Deque<PeriodBill> closed = new ArrayDeque<>();
        for (YearMonth period = open.minusMonths(1);
                isClosed(period) && !period.isBefore(firstKeptPeriod);
                period = period.minusMonths(1)) {
            closed.addFirst(requireBill(period));
        }
        return List.copyOf(closed);
    }

    /** What {@link PeriodBill#usageVersion} would be for lines drafted now. */
    public int combinedUsageVersion(YearMonth open) {
        return usageVersionOf(open)
                + closedBillsCorrectedIn(open).stream()
                        .mapToInt(bill -> usageVersionOf(bill.period()))
                        .sum();
    }

    /** Whether an open period's draft is from before some change in the calls that it takes. */
    public boolean isOutOfDate(PeriodBill bill) {
        return !bill.isClosed() && bill.usageVersion() != combinedUsageVersion(bill.period());
    }

    /** Whether a period's own calls have changed since its {@link PeriodBill#owed} was worked out. */
    public boolean hasNewUsage(PeriodBill bill) {
        return bill.owed().usageVersion() != usageVersionOf(bill.period());
    }

    /** The open periods that have usage, or corrections to take. */
    public List<YearMonth> periodsToBill() {
        return usageVersions.keySet().stream()
                .filter(period -> !isClosed(period) || hasNewUsage(requireBill(period)))
                .map(this::firstOpenFrom)
                .distinct()
                .toList();
    }

    /** The period that is meant when none is named. */
    public YearMonth latestWithUsage() {
        if (usageVersions.isEmpty()) {
            throw new UsageException("No calls are stored. Check --data, or rate some first.");
        }
        return usageVersions.lastKey();
    }

    /** Refuses a period that is no longer whole. */
    public void requireNotPurged(YearMonth period) {
        if (period.isBefore(firstKeptPeriod)) {
            throw new UsageException("The call detail of " + period
                    + " has been purged. To get it back, restore a backup into another folder.");
        }
    }
}
