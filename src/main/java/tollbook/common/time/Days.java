package tollbook.common.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.Arrays;

/**
 * Dates and months as plain ints. A "day" throughout Tollbook is an epoch day: the number of days since 1970-01-01. An
 * epoch month is the number of months since January 1970.
 */
public final class Days {
    public static final int MILLIS_PER_MINUTE = 60_000;
    public static final long MILLIS_PER_DAY = 86_400_000;

    /**
     * The first year in which calls are accepted. It is not 1970, which is what a switch with an unset clock writes.
     */
    public static final int FIRST_YEAR = 1971;

    /** The last year in which calls are accepted. */
    public static final int LAST_YEAR = 2199;
    /** The size of a table indexed by day. It has a month to spare, for any zone's offset and the longest call. */
    public static final int TABLE_DAYS = of(LocalDate.of(LAST_YEAR + 1, 2, 1));

    private static final int[] FIRST_DAY_BY_MONTH = firstDays();
    private static final short[] MONTH_BY_DAY = monthsByDay();

    private Days() {}

    public static int of(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    public static int ofLocalMillis(long localMillis) {
        return (int) (localMillis / MILLIS_PER_DAY);
    }

    /** The epoch month that contains a day. */
    public static int epochMonthOf(int day) {
        return MONTH_BY_DAY[day];
    }

    public static int epochMonthOf(YearMonth month) {
        return (month.getYear() - 1970) * 12 + month.getMonthValue() - 1;
    }

    public static YearMonth yearMonth(int month) {
        return YearMonth.of(1970, 1).plusMonths(month);
    }

    public static int plusMonths(int day, int months) {
        return of(LocalDate.ofEpochDay(day).plusMonths(months));
    }

    /** The day of the week, from 0 for Monday to 6 for Sunday. Epoch day 0 was a Thursday. */
    public static int weekdayOf(int day) {
        return (day + 3) % 7;
    }

    /** The first day of an epoch month. */
    public static int firstDayOf(int month) {
        return FIRST_DAY_BY_MONTH[month];
    }

    private static int[] firstDays() {
        int[] days = new int[(LAST_YEAR + 1 - 1970) * 12 + 2];
        for (int month = 0; month + 1 < days.length; month++) {
            days[month + 1] = days[month] + Month.of(month % 12 + 1).length(Year.isLeap(1970 + month / 12));
        }
        return days;
    }

    private static short[] monthsByDay() {
        short[] months = new short[TABLE_DAYS];
        for (int month = 0; month + 1 < FIRST_DAY_BY_MONTH.length; month++) {
            Arrays.fill(months, firstDayOf(month), firstDayOf(month + 1), (short) month);
        }
        return months;
    }

    /** Two days in words, such as "2026-11-16 to 2026-11-30". */
    public static String describe(int firstDay, int lastDay) {
        return LocalDate.ofEpochDay(firstDay) + " to " + LocalDate.ofEpochDay(lastDay);
    }
}
