package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.tariff.CallPriceLimits;
import tollbook.config.tariff.Rate;
import tollbook.rating.result.ChargeColumns;

/**
 * Prices a call by its duration, rounded up to whole increments. Immutable.
 *
 * <p>A call pays for the first increment, and for each later increment that it starts. With increments of 30/6, a call
 * of 37 seconds is billed as 30 + 2 × 6 = 42 seconds.
 *
 * <p>If the price varies by rate period, the tariff chooses one of two rules. Either the time of answer decides the price
 * of the whole call, or the start of each increment decides the price of that increment. Under the second rule a call
 * gets one charge for each period that it passes through. Any connect fee, minimum, maximum or rounding is applied
 * last, to the whole call.
 */
final class TimedPrice {
    private final Rate.Increments increments;
    private final int firstSeconds;
    private final int laterSeconds;
    /**
     * The price of the first increment, in {@code Money} units. This array and the next two have an entry for each rate
     * period, or a single entry if the price is the same at all times.
     */
    private final long[] firstUnits;

    private final long[] laterUnits;
    private final int[] meters;
    /** Null if the price is the same at all times. */
    private final @Nullable RatePeriodCalendar calendar;

    private final boolean splitsAcrossPeriods;
    private final @Nullable CallPriceLimits limits;
    private final Rate.Timed rate;

    TimedPrice(Rate.Timed rate, @Nullable RatePeriodCalendar calendar, int[] meters) {
        increments = rate.increments();
        firstSeconds = rate.increments().firstSeconds();
        laterSeconds = rate.increments().laterSeconds();
        firstUnits = rate.pricesByPeriod().stream()
                // Dividing by 60 is exact: every rate is a multiple of 60 units.
                .mapToLong(prices -> prices.firstUnitsPerMinute() / 60 * firstSeconds)
                .toArray();
        laterUnits = rate.pricesByPeriod().stream()
                .mapToLong(prices -> prices.laterUnitsPerMinute() / 60 * laterSeconds)
                .toArray();
        this.meters = meters;
        this.calendar = meters.length > 1 ? calendar : null;
        splitsAcrossPeriods = rate.splitsAcrossPeriods();
        limits = rate.limits().equals(CallPriceLimits.NONE) ? null : rate.limits();
        this.rate = rate;
    }

    void charge(RetailCall call) {
        int firstCharge = call.results.retail.count;
        chargeTime(call);
        if (limits != null) {
            applyLimits(call, limits, firstCharge);
        }
    }

    /**
     * Applies the connect fee, minimum, maximum and rounding to the call's total. An increase is added to the call's
     * first charge. A reduction comes off its last charge, and then off earlier ones, so that no charge goes below
     * zero.
     */
    private static void applyLimits(RetailCall call, CallPriceLimits limits, int firstCharge) {
        ChargeColumns charges = call.results.retail;
        long timeUnits = 0;
        for (int i = firstCharge; i < charges.count; i++) {
            timeUnits += charges.units[i];
        }
        long change = limits.apply(timeUnits) - timeUnits;
        if (call.trace != null) {
            call.trace.onLimitsApplied(limits, timeUnits, timeUnits + change);
        }
        for (int i = charges.count - 1; change < 0; i--) {
            long taken = Math.min(-change, charges.units[i]);
            charges.units[i] -= taken;
            change += taken;
        }
        charges.units[firstCharge] += change;
    }

    /** Adds one charge, for consecutive increments that are priced in one rate period. */
    private void chargeIncrements(
            RetailCall call, long localMillis, int period, boolean includesFirst, int laterCount) {
        call.charge(
                meters[period],
                (includesFirst ? firstSeconds : 0) + (long) laterCount * laterSeconds,
                (includesFirst ? firstUnits[period] : 0) + laterCount * laterUnits[period]);
        if (call.trace != null) {
            String name = calendar == null ? "" : calendar.periods().get(period);
            call.trace.onTimeCharged(new PricingTrace.TimeCharge(
                    localMillis,
                    name,
                    rate.increments(),
                    rate.pricesByPeriod().get(period),
                    includesFirst,
                    laterCount));
        }
    }

    private void chargeTime(RetailCall call) {
        int laterCount = increments.laterIncrementsIn(call.durationMillis - firstSeconds * 1000L);
        int seconds = firstSeconds + laterCount * laterSeconds;
        call.results.billedSeconds[call.row] = seconds;
        int period = 0;
        if (calendar != null) {
            int entry = calendar.entryAt(call.localMillis);
            period = calendar.period(entry);
            if (splitsAcrossPeriods
                    && seconds * 1000L
                            > millisLeftInPeriod(call, calendar, entry, call.answerMillis, call.localMillis)) {
                chargeAcrossPeriods(call, calendar, laterCount);
                return;
            }
        }
        chargeIncrements(call, call.localMillis, period, true, laterCount);
    }

    /**
     * Prices each increment in the rate period in which it starts. Each pass of the loop charges one period's share.
     */
    private void chargeAcrossPeriods(RetailCall call, RatePeriodCalendar periods, int laterIncrements) {
        long epochMillis = call.answerMillis;
        int laterLeft = laterIncrements;
        for (boolean includesFirst = true; includesFirst || laterLeft > 0; includesFirst = false) {
            long localMillis = call.clock.localMillis(epochMillis);
            int entry = periods.entryAt(localMillis);
            int period = periods.period(entry);
            int seconds = includesFirst ? firstSeconds : 0;
            int laterCount = Math.min(
                    laterLeft,
                    increments.laterIncrementsIn(
                            millisLeftInPeriod(call, periods, entry, epochMillis, localMillis) - seconds * 1000L));
            seconds += laterCount * laterSeconds;
            chargeIncrements(call, localMillis, period, includesFirst, laterCount);
            laterLeft -= laterCount;
            epochMillis += seconds * 1000L;
        }
    }

    /** The time until the rate period ends or the zone's clocks change, whichever is sooner. */
    private static long millisLeftInPeriod(
            RetailCall call, RatePeriodCalendar periods, int entry, long epochMillis, long localMillis) {
        return Math.min(periods.millisLeft(entry, localMillis), call.clock.nextChangeMillis(epochMillis) - epochMillis);
    }
}
