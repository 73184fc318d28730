package tollbook.config.tariff;

import java.util.Map;
import java.util.NavigableMap;
import tollbook.common.time.RatePeriodCalendar;

/**
 * Converts the length of an outage into the time credited. The credit is that time's share of the monthly price, in a
 * month of 30 days.
 *
 * <p>A short outage is looked up in the steps. A long outage is credited for its own length, rounded. For example, when
 * rounding up to a day and ignoring 4 hours, 28 hours earn one day and 29 hours earn two.
 *
 * @param steps for short outages: from the shortest length of each step to the time credited, both in minutes
 * @param stepsUpToMinutes the longest outage to which the steps apply
 * @param roundUpToMinutes a longer outage is rounded up to a multiple of this
 * @param ignoredRemainderMinutes a remainder of up to this is dropped instead of rounded up
 * @param mergesFromMinutes outages of at least this length within a day of each other count as one; 0 if none do
 * @param minCreditUnits a credit smaller than this is not given
 * @param withFeatures whether a plan's credit is on the line's features too
 */
public record OutageCreditSchedule(
        NavigableMap<Long, Long> steps,
        long stepsUpToMinutes,
        long roundUpToMinutes,
        long ignoredRemainderMinutes,
        long mergesFromMinutes,
        long minCreditUnits,
        boolean withFeatures,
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
