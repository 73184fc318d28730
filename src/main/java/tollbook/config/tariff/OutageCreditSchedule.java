package tollbook.config.tariff;

import java.util.Map;
import java.util.NavigableMap;
import tollbook.common.time.RatePeriodCalendar;

/**
 * How much of a month's price an interruption earns back. A month has 30 days.
 *
 * @param steps for an outage of a day or less: from so many minutes on, the minutes credited
 * @param stepsUpToMinutes an outage longer than this is credited for its own length, rounded
 * @param roundUpToMinutes what that length is rounded up to
 * @param ignoredRemainderMinutes a remainder of up to this is dropped instead
 * @param mergesFromMinutes outages of at least this length within a day of each other count as one; 0 if none do
 * @param minCreditUnits a smaller credit is not given
 */
public record OutageCreditSchedule(
        NavigableMap<Long, Long> steps,
        long stepsUpToMinutes,
        long roundUpToMinutes,
        long ignoredRemainderMinutes,
        long mergesFromMinutes,
        long minCreditUnits,
        String ref) {

    public static final long MINUTES_PER_MONTH = 30L * RatePeriodCalendar.MINUTES_PER_DAY;

    public long creditedMinutes(long outageMinutes) {
        if (outageMinutes <= stepsUpToMinutes) {
            Map.Entry<Long, Long> step = steps.floorEntry(outageMinutes);
            return step == null ? 0 : step.getValue();
        }
        long remainder = outageMinutes % roundUpToMinutes;
        return outageMinutes - remainder + (remainder > ignoredRemainderMinutes ? roundUpToMinutes : 0);
    }
}
