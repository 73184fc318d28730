package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.tariff.CallPriceLimits;
import tollbook.config.tariff.Rate;
import tollbook.rating.result.ChargeColumns;

/** Prices a call by its increments of time. Its arrays have an entry for each period, or one for all times. */
final class TimedPrice {
    private final int firstSeconds;
    private final int laterSeconds;
    private final long[] firstUnits;
    private final long[] laterUnits;
    private final int[] meters;
    private final @Nullable RatePeriodCalendar calendar;
    private final boolean splitsAcrossPeriods;
    private final @Nullable CallPriceLimits limits;
    private final Rate.Timed rate;

    TimedPrice(Rate.Timed rate, @Nullable RatePeriodCalendar calendar, int[] meters) {
        firstSeconds = rate.increments().firstSeconds();
        laterSeconds = rate.increments().laterSeconds();
        firstUnits = rate.pricesByPeriod().stream()
                .mapToLong(steps -> steps.firstUnitsPerMinute() / 60 * firstSeconds)
                .toArray();
        laterUnits = rate.pricesByPeriod().stream()
                .mapToLong(steps -> steps.laterUnitsPerMinute() / 60 * laterSeconds)
                .toArray();
        this.meters = meters;
        this.calendar = meters.length > 1 ? calendar : null;
        splitsAcrossPeriods = rate.splitsAcrossPeriods();
        limits = rate.limits().equals(CallPriceLimits.NONE) ? null : rate.limits();
        this.rate = rate;
    }

    void charge(RetailCall call) {
        int firstPart = call.results.retail.count;
        chargeTime(call);
        if (limits != null) {
            applyLimits(call, limits, firstPart);
        }
    }

    /** What is added goes to the call's first part; what is taken off comes from its last parts first. */
    private static void applyLimits(RetailCall call, CallPriceLimits limits, int firstPart) {
        ChargeColumns parts = call.results.retail;
        long timeUnits = 0;
        for (int i = firstPart; i < parts.count; i++) {
            timeUnits += parts.units[i];
        }
        long change = limits.apply(timeUnits) - timeUnits;
        if (call.trace != null) {
            call.trace.onLimitsApplied(limits, timeUnits, timeUnits + change);
        }
        for (int i = parts.count - 1; change < 0; i--) {
            long taken = Math.min(-change, parts.units[i]);
            parts.units[i] -= taken;
            change += taken;
        }
        parts.units[firstPart] += change;
    }

    private void chargeIncrements(RetailCall call, long localMillis, int period, boolean first, int later) {
        call.charge(
                meters[period],
                (first ? firstSeconds : 0) + (long) later * laterSeconds,
                (first ? firstUnits[period] : 0) + later * laterUnits[period]);
        if (call.trace != null) {
            String name = calendar == null ? "" : calendar.periods().get(period);
            call.trace.onTimeCharged(new PricingTrace.TimeCharge(
                    localMillis, name, rate.increments(), rate.pricesByPeriod().get(period), first, later));
        }
    }

    private void chargeTime(RetailCall call) {
        int later = incrementsIn(call.durationMillis - firstSeconds * 1000L);
        int seconds = firstSeconds + later * laterSeconds;
        call.results.billedSeconds[call.row] = seconds;
        int period = 0;
        if (calendar != null) {
            int entry = calendar.entryAt(call.localMillis);
            period = calendar.period(entry);
            if (splitsAcrossPeriods
                    && seconds * 1000L
                            > millisLeftInPeriod(call, calendar, entry, call.answerMillis, call.localMillis)) {
                chargeAcrossPeriods(call, calendar, later);
                return;
            }
        }
        chargeIncrements(call, call.localMillis, period, true, later);
    }

    /** Prices each increment in the period in which it starts, a stretch of one period at a time. */
    private void chargeAcrossPeriods(RetailCall call, RatePeriodCalendar periods, int laterIncrements) {
        long at = call.answerMillis;
        int left = laterIncrements;
        for (boolean first = true; first || left > 0; first = false) {
            long local = call.clock.localMillis(at);
            int entry = periods.entryAt(local);
            int period = periods.period(entry);
            int seconds = first ? firstSeconds : 0;
            int later =
                    Math.min(left, incrementsIn(millisLeftInPeriod(call, periods, entry, at, local) - seconds * 1000L));
            seconds += later * laterSeconds;
            chargeIncrements(call, local, period, first, later);
            left -= later;
            at += seconds * 1000L;
        }
    }

    private static long millisLeftInPeriod(
            RetailCall call, RatePeriodCalendar periods, int entry, long at, long local) {
        return Math.min(periods.millisLeft(entry, local), call.clock.nextChangeMillis(at) - at);
    }

    /** How many later increments start within this time. Seven days of milliseconds fit an int. */
    private int incrementsIn(long millis) {
        int incrementMillis = laterSeconds * 1000;
        return (Math.max(0, (int) millis) + incrementMillis - 1) / incrementMillis;
    }
}
