package tollbook.operations.books;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.billing.period.BackBilling;
import tollbook.common.UsageException;
import tollbook.common.time.BillingMonth;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;

/**
 * Decides what a month allows: to be rated into, billed, closed, reopened, corrected, purged or back-billed. It does no
 * I/O. Each {@code require} method throws a {@link UsageException} that gives the reason and the remedy.
 */
public record MonthRules(BillingPeriods periods) {
    /**
     * What a purge may do.
     *
     * @param firstKept the month after the last closed one that is purged
     * @param unbilled open months before that, whose calls must stay because no closed bill has them
     */
    public record PurgeRange(YearMonth firstKept, List<YearMonth> unbilled) {}

    public boolean isPurged(YearMonth month) {
        return periods.isClosed(month) && month.isBefore(periods.firstKeptPeriod());
    }

    /** Whether a change to a row with no date applies to a month: it does until the month after it is closed too. */
    public boolean isReachedByUndatedRows(YearMonth month) {
        return !periods.isClosed(month) || !periods.isClosed(month.plusMonths(1));
    }

    /** Calls before the first kept month cannot be checked for duplicates, so none may be rated or rated again. */
    public void requireRatable(YearMonth month) {
        periods.requireNotPurged(month);
    }

    public void requireDraftable(YearMonth month) {
        if (periods.isClosed(month)) {
            throw new UsageException(describeClosed(month));
        }
    }

    public String describeClosed(YearMonth month) {
        return month + " is closed, and its lines are final. Corrections to it go on the bill for "
                + periods.firstOpenFrom(month) + ".";
    }

    /** The open months with calls that closing this month would pass over. */
    public List<YearMonth> openMonthsPassedOverBy(YearMonth closing) {
        return periods.usageVersions().headMap(closing).keySet().stream()
                .filter(earlier -> !periods.isClosed(earlier) && !periods.isDiscarded(earlier))
                .toList();
    }

    /** The open months that follow a closed one and that closing this month would pass over, with their corrections. One that was
     * discarded counts only while there are late calls for it to bill.
     */
    public List<YearMonth> monthsSkippedBy(YearMonth closing) {
        return monthsThatTakeCorrections().stream()
                .filter(open -> open.isBefore(closing))
                .filter(open -> !periods.isDiscarded(open)
                        || periods.closedBillsAdjustedOn(open).stream().anyMatch(periods::hasNewUsage))
                .toList();
    }

    public void requireDiscardable(YearMonth month) {
        if (periods.isClosed(month)) {
            throw new UsageException(
                    month + " is closed, so it has no draft. To undo the close: tollbook reopen --period " + month);
        }
        boolean known = periods.bills().containsKey(month)
                || periods.usageVersionOf(month) > 0
                || periods.isClosed(month.minusMonths(1));
        if (!known) {
            throw new UsageException(month + " has no draft and no calls. Check --period and --data.");
        }
    }

    /** A close can be undone only if no other close rests on it: it was made last, or its month is the latest. */
    public void requireReopenable(YearMonth month) {
        if (!periods.isClosed(month)) {
            throw new UsageException(month + " is not closed, so it cannot be reopened. Check --period and --data.");
        }
        if (isPurged(month)) {
            throw new UsageException("The call detail of " + month + " has been purged, so it cannot be reopened."
                    + " To give money back, add a row to credits.csv.");
        }
        YearMonth latestClose = Collections.max(closedBills(), Comparator.comparingLong(PeriodBill::executionId))
                .period();
        if (!month.equals(latestClose) && !month.equals(closedMonths().last())) {
            throw new UsageException(month + " is not the latest closed period. Reopen " + latestClose
                    + " first, or correct " + month + " on the bill for " + periods.firstOpenFrom(month) + ".");
        }
    }

    /** A purged month cannot be worked out again, so a bill that has adjusted one must stand. */
    public void requireNoneIsPurged(YearMonth reopening, Collection<YearMonth> adjusted) {
        adjusted.stream().filter(this::isPurged).findFirst().ifPresent(purged -> {
            throw new UsageException(reopening + " has adjustments to " + purged
                    + ", whose call detail has been purged, so it cannot be reopened. Correct it on the bill for "
                    + periods.firstOpenFrom(reopening) + ".");
        });
    }

    /**
     * The closed months that an open month's bill corrects, earliest first. The first may be purged: what it charged in
     * advance is for a month that is not.
     */
    public List<PeriodBill> correctedOn(YearMonth open) {
        List<PeriodBill> closed = new ArrayList<>(periods.closedBillsAdjustedOn(open));
        YearMonth before = open.minusMonths(closed.size() + 1L);
        if (isPurged(before)) {
            closed.add(0, periods.requireBill(before));
        }
        return closed;
    }

    /** Each open month that follows a closed one. There are several only if months were closed out of order. */
    public List<YearMonth> monthsThatTakeCorrections() {
        return closedMonths().stream().map(periods::firstOpenFrom).distinct().toList();
    }

    /**
     * The closed months that a rerate takes rows with no date to: its own month and those that follow with no gap.
     *
     * @param month null for a rerate of every month
     */
    public List<YearMonth> reachedByRerate(@Nullable YearMonth month) {
        SortedSet<YearMonth> reached =
                month == null ? closedMonths() : closedMonths().subSet(month, periods.firstOpenFrom(month));
        return reached.stream().filter(closed -> !isPurged(closed)).toList();
    }

    /**
     * The month whose bill takes a credit that is on no closed bill yet: that of its date, or the next open one. A month
     * that billing has passed over for good takes none.
     *
     * @param billing the month that is being billed
     */
    public YearMonth monthForCredit(YearMonth dated, YearMonth billing) {
        YearMonth open = periods.firstOpenFrom(dated);
        SortedSet<YearMonth> closedLater = closedMonths().tailSet(open);
        boolean passedOver = !open.equals(billing)
                && !closedLater.isEmpty()
                && (periods.isDiscarded(open) || !periods.isClosed(open.minusMonths(1)));
        return passedOver ? monthForCredit(closedLater.first(), billing) : open;
    }

    /** Decides a purge of the months before one. It is refused while one of them has not been billed. */
    public PurgeRange requirePurgeable(YearMonth before, Predicate<YearMonth> hasRatedCalls) {
        SortedSet<YearMonth> closed = closedMonths().headSet(before);
        List<YearMonth> unbilled = periods.usageVersions().headMap(before).keySet().stream()
                .filter(month -> !periods.isClosed(month) && hasRatedCalls.test(month))
                .toList();
        for (YearMonth month : unbilled) {
            // A call from before billing began is most likely a stray one, with a wrong date.
            if (!periods.isDiscarded(month) && (closed.isEmpty() || month.isAfter(closed.first()))) {
                throw notClosed(month, " has calls but is not closed.");
            }
        }
        for (YearMonth month : closed.stream().filter(kept -> !isPurged(kept)).toList()) {
            YearMonth next = month.plusMonths(1);
            if (next.isBefore(closed.last()) && !periods.isClosed(next) && !periods.isDiscarded(next)) {
                throw notClosed(next, " was missed between two closes.");
            }
        }
        return new PurgeRange(
                closed.isEmpty() || isPurged(closed.last())
                        ? periods.firstKeptPeriod()
                        : closed.last().plusMonths(1),
                unbilled);
    }

    /** The refusal to purge a month whose corrections are not all billed. */
    public UsageException pendingCorrections(YearMonth closed) {
        return new UsageException(closed + " has corrections that no closed bill has yet. Close "
                + periods.firstOpenFrom(closed) + " first.");
    }

    private static UsageException notClosed(YearMonth month, String what) {
        return new UsageException(month + what + " Close it first: tollbook bill --period " + month
                + " --close\nIf it is never to be billed: tollbook bill --period " + month + " --discard");
    }

    /** How much of a month of service is more than {@code limitDays} before the date of a later month's bill. */
    public static BackBilling.Age ageOf(YearMonth served, YearMonth billing, int billDay, int limitDays) {
        int billDate = BillingMonth.of(billing, billDay).lastDay() + 1;
        BillingMonth month = BillingMonth.of(served, billDay);
        if (billDate - month.lastDay() > limitDays) {
            return BackBilling.Age.TOO_OLD;
        }
        return billDate - month.firstDay() > limitDays ? BackBilling.Age.PARTLY_TOO_OLD : BackBilling.Age.WITHIN_LIMIT;
    }

    public List<PeriodBill> closedBills() {
        return periods.bills().values().stream().filter(PeriodBill::isClosed).toList();
    }

    private SortedSet<YearMonth> closedMonths() {
        return closedBills().stream().map(PeriodBill::period).collect(Collectors.toCollection(TreeSet::new));
    }
}
