package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.tariff.Rate;
import tollbook.time.PeriodCalendar;

/** Prices a call by its increments of time. Its arrays have an entry for each period, or one for all times. */
final class TimedPrice {
    private final int firstSeconds;
    private final int laterSeconds;
    private final long[] firstUnits;
    private final long[] laterUnits;
    private final int[] meters;
    private final @Nullable PeriodCalendar calendar;
    private final boolean splits;

    TimedPrice(Rate.Timed rate, @Nullable PeriodCalendar calendar, int[] meters) {
        firstSeconds = rate.increments().firstSeconds();
        laterSeconds = rate.increments().laterSeconds();
        firstUnits = rate.steps().stream()
                .mapToLong(steps -> steps.firstUnitsPerMinute() / 60 * firstSeconds)
                .toArray();
        laterUnits = rate.steps().stream()
                .mapToLong(steps -> steps.laterUnitsPerMinute() / 60 * laterSeconds)
                .toArray();
        this.meters = meters;
        this.calendar = meters.length > 1 ? calendar : null;
        splits = rate.splitsAcrossPeriods();
    }

    void charge(Call call) {
        int later = incrementsIn(call.durationMillis - firstSeconds * 1000L);
        int seconds = firstSeconds + later * laterSeconds;
        call.results.billedSeconds[call.row] = seconds;
        int period = 0;
        if (calendar != null) {
            int entry = calendar.entryAt(call.localMillis);
            period = calendar.period(entry);
            if (splits
                    && seconds * 1000L > millisInPeriod(call, calendar, entry, call.answerMillis, call.localMillis)) {
                chargeAcrossPeriods(call, calendar, later);
                return;
            }
        }
        call.charge(meters[period], seconds, firstUnits[period] + later * laterUnits[period]);
    }

    /** Prices each increment in the period in which it starts, a stretch of one period at a time. */
    private void chargeAcrossPeriods(Call call, PeriodCalendar periods, int laterIncrements) {
        long at = call.answerMillis;
        int left = laterIncrements;
        for (boolean first = true; first || left > 0; first = false) {
            long local = call.clock.localMillis(at);
            int entry = periods.entryAt(local);
            int period = periods.period(entry);
            int seconds = first ? firstSeconds : 0;
            int later = Math.min(left, incrementsIn(millisInPeriod(call, periods, entry, at, local) - seconds * 1000L));
            seconds += later * laterSeconds;
            call.charge(meters[period], seconds, (first ? firstUnits[period] : 0) + later * laterUnits[period]);
            left -= later;
            at += seconds * 1000L;
        }
    }

    private static long millisInPeriod(Call call, PeriodCalendar periods, int entry, long at, long local) {
        return Math.min(periods.millisLeft(entry, local), call.clock.nextChangeMillis(at) - at);
    }

    /** How many later increments start within this time. Seven days of milliseconds fit an int. */
    private int incrementsIn(long millis) {
        int incrementMillis = laterSeconds * 1000;
        return (Math.max(0, (int) millis) + incrementMillis - 1) / incrementMillis;
    }
}
