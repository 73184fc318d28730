package tollbook.common.time;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * The days of one account's billing period. With a bill day of 15, the period 2026-11 runs from 15 November to 14
 * December, and its bill date is 15 December.
 *
 * @param firstDay an epoch day, as in {@link Days}
 * @param lastDay an epoch day, which is included in the period
 */
public record BillingMonth(YearMonth period, int firstDay, int lastDay) {
    /** The period that starts on the account's bill day in the given month. */
    public static BillingMonth of(YearMonth period, int billDay) {
        return new BillingMonth(
                period,
                Days.of(period.atDay(billDay)),
                Days.of(period.plusMonths(1).atDay(billDay)) - 1);
    }

    /** The billing period that contains a day, as an epoch month. See {@link Days}. */
    public static int periodOf(int day, int billDay) {
        return Days.epochMonthOf(day - billDay + 1);
    }

    public BillingMonth previous() {
        return of(period.minusMonths(1), LocalDate.ofEpochDay(firstDay).getDayOfMonth());
    }

    /** The period of the same account that has a day. */
    public BillingMonth ofDay(int day) {
        int billDay = LocalDate.ofEpochDay(firstDay).getDayOfMonth();
        return contains(day) ? this : of(Days.yearMonth(periodOf(day, billDay)), billDay);
    }

    public boolean contains(int day) {
        return day >= firstDay && day <= lastDay;
    }

    public int lengthDays() {
        return lastDay - firstDay + 1;
    }

    /** How many days of this period fall from {@code fromDay} to {@code toDay}, both included. */
    public int overlapDays(int fromDay, int toDay) {
        return Math.max(0, Math.min(toDay, lastDay) - Math.max(fromDay, firstDay) + 1);
    }
}
