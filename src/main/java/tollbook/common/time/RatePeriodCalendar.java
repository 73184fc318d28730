package tollbook.common.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Says which rate period, such as peak or evening, a local time is in. Immutable.
 *
 * <p>The calendar is a table with an entry for each minute of the week, followed by a second week for holidays. Each
 * entry holds the period and the minutes until that period or the day ends, so a long call is split in a few steps.
 */
public final class RatePeriodCalendar {
    public static final int MINUTES_PER_DAY = 1440;
    public static final int MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;

    private final List<String> periods;
    private final BitSet holidays;
    private final byte[] periodByMinute;
    private final short[] minutesLeft = new short[2 * MINUTES_PER_WEEK];

    /**
     * Builds the table. Each week has an index into {@code periods} for every minute from Monday 00:00.
     *
     * @param holidays the epoch days on which {@code holidayWeek} applies
     */
    public RatePeriodCalendar(List<String> periods, byte[] ordinaryWeek, byte[] holidayWeek, BitSet holidays) {
        this.periods = List.copyOf(periods);
        this.holidays = (BitSet) holidays.clone();
        periodByMinute = Arrays.copyOf(ordinaryWeek, 2 * MINUTES_PER_WEEK);
        System.arraycopy(holidayWeek, 0, periodByMinute, MINUTES_PER_WEEK, MINUTES_PER_WEEK);
        for (int minute = periodByMinute.length - 1; minute >= 0; minute--) {
            boolean endsHere =
                    (minute + 1) % MINUTES_PER_DAY == 0 || periodByMinute[minute + 1] != periodByMinute[minute];
            minutesLeft[minute] = (short) (endsHere ? 1 : minutesLeft[minute + 1] + 1);
        }
    }

    public List<String> periods() {
        return periods;
    }

    /** The table entry for a local time, to pass to the other methods. */
    public int entryAt(long localMillis) {
        int minute = (int) (localMillis / Days.MILLIS_PER_MINUTE);
        int day = minute / MINUTES_PER_DAY;
        int entry = minute + (Days.weekdayOf(day) - day) * MINUTES_PER_DAY;
        return holidays.get(day) ? entry + MINUTES_PER_WEEK : entry;
    }

    /** The name of the period that a local time is in. */
    public String nameAt(long localMillis) {
        return periods.get(period(entryAt(localMillis)));
    }

    /** The period of a table entry, as an index into {@link #periods}. */
    public int period(int entry) {
        return periodByMinute[entry];
    }

    /** The time from {@code localMillis} until the period or the day ends, assuming that the clocks do not change. */
    public int millisLeft(int entry, long localMillis) {
        return minutesLeft[entry] * Days.MILLIS_PER_MINUTE - (int) (localMillis % Days.MILLIS_PER_MINUTE);
    }
}
