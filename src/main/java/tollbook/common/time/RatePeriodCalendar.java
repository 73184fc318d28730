package tollbook.common.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Says which rate period, such as peak or evening, a local time is in. Immutable.
 *
 * <p>It is a table with an entry for each minute of the week, and a second such week for holidays. Each entry holds
 * the period and the minutes until that period or the day ends, so a long call is split in a few steps.
 */
public final class RatePeriodCalendar {
    public static final int MINUTES_PER_DAY = 1440;
    public static final int MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;

    private final List<String> periods;
    private final BitSet holidays;
    private final byte[] periodByMinute;
    private final short[] minutesLeft = new short[2 * MINUTES_PER_WEEK];

    /**
     * Takes two weeks of indexes into {@code periods}, each from Monday 00:00.
     *
     * @param holidays the days, as {@link Days} counts them, on which {@code holidayWeek} applies
     */
    public RatePeriodCalendar(List<String> periods, byte[] ordinaryWeek, byte[] holidayWeek, BitSet holidays) {
        this.periods = List.copyOf(periods);
        this.holidays = (BitSet) holidays.clone();
        periodByMinute = Arrays.copyOf(ordinaryWeek, 2 * MINUTES_PER_WEEK);
        System.arraycopy(holidayWeek, 0, periodByMinute, MINUTES_PER_WEEK, MINUTES_PER_WEEK);
        for (int minute = periodByMinute.length - 1; minute >= 0; minute--) {
            boolean last = (minute + 1) % MINUTES_PER_DAY == 0 || periodByMinute[minute + 1] != periodByMinute[minute];
            minutesLeft[minute] = (short) (last ? 1 : minutesLeft[minute + 1] + 1);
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

    /** An index into {@link #periods}. */
    public int period(int entry) {
        return periodByMinute[entry];
    }

    /** How long the period surely lasts from that time on, unless the clocks change. */
    public int millisLeft(int entry, long localMillis) {
        return minutesLeft[entry] * Days.MILLIS_PER_MINUTE - (int) (localMillis % Days.MILLIS_PER_MINUTE);
    }
}
