package tollbook.tariff;

import java.util.Map;
import java.util.NavigableMap;
import tollbook.time.PeriodCalendar;

/**
 * How much of a month's price an interruption earns back. A month has 30 days.
 *
 * @param steps for an outage of a day or less: from so many minutes on, the minutes credited
 * @param roundsFromMinutes an outage longer than this is credited for its own length, rounded
 * @param roundUpMinutes what that length is rounded up to
 * @param ignoredMinutes a remainder of up to this is dropped instead
 * @param mergesFromMinutes outages of at least this length within a day of each other count as one; 0 if none do
 * @param leastUnits a smaller credit is not given
 */
public record OutageSchedule(
        NavigableMap<Long, Long> steps,
        long roundsFromMinutes,
        long roundUpMinutes,
        long ignoredMinutes,
        long mergesFromMinutes,
        long leastUnits,
        String ref) {

    public static final long MINUTES_PER_MONTH = 30L * PeriodCalendar.MINUTES_PER_DAY;

    public long creditedMinutes(long outageMinutes) {
        if (outageMinutes <= roundsFromMinutes) {
            Map.Entry<Long, Long> step = steps.floorEntry(outageMinutes);
            return step == null ? 0 : step.getValue();
        }
        long remainder = outageMinutes % roundUpMinutes;
        return outageMinutes - remainder + (remainder > ignoredMinutes ? roundUpMinutes : 0);
    }
}
