package tollbook.common.time;

import java.time.LocalDate;
import java.time.YearMonth;

/** The days of one account's billing period, both ends included. Its bill date is the day after. */
public record BillingMonth(YearMonth period, int firstDay, int lastDay) {
    /** A period starts on the account's bill day in the month that it is named for. */
    public static BillingMonth of(YearMonth period, int billDay) {
        return new BillingMonth(
                period,
                Days.of(period.atDay(billDay)),
                Days.of(period.plusMonths(1).atDay(billDay)) - 1);
    }

    /** The period of a day, as {@link Days} counts months. */
    public static int periodOf(int day, int billDay) {
        return Days.monthOf(day - billDay + 1);
    }

    public BillingMonth previous() {
        return of(period.minusMonths(1), LocalDate.ofEpochDay(firstDay).getDayOfMonth());
    }

    public boolean contains(int day) {
        return day >= firstDay && day <= lastDay;
    }

    public int lengthDays() {
        return lastDay - firstDay + 1;
    }

    /** How many of its days lie from one day to another. */
    public int overlapDays(int fromDay, int toDay) {
        return Math.max(0, Math.min(toDay, lastDay) - Math.max(fromDay, firstDay) + 1);
    }
}
