package tollbook.config.tariff;

import java.util.List;

/** How a call is priced: not at all, by the call, or by time. */
public sealed interface Rate {
    Rate FLAT = new Flat();

    /** The monthly price covers the call. */
    record Flat() implements Rate {}

    /** One price for the call, however long it is. */
    record PerCall(long units, long freeUnderMillis, String ref) implements Rate {}

    /**
     * A price by time.
     *
     * @param pricesByPeriod the prices for each period of the calendar, or a single entry for all times
     * @param splitsAcrossPeriods true to price each increment in the period in which the increment starts; false to
     *     price the whole call in the period in which the call starts
     * @param monthRoundsUp whether the month's total time is rounded up to a minute
     * @param freeUnderMillis a shorter call costs nothing
     */
    record Timed(
            Increments increments,
            List<MinutePrices> pricesByPeriod,
            boolean splitsAcrossPeriods,
            boolean monthRoundsUp,
            CallPriceLimits limits,
            long freeUnderMillis,
            String ref)
            implements Rate {}

    /**
     * The steps in which time is billed. With 30/6, a call of 1 to 30 seconds is billed for 30 seconds, and a call of
     * 31 to 36 seconds for 36.
     */
    record Increments(int firstSeconds, int laterSeconds) {
        /** How many later increments start within this time. The cast is safe, as seven days of milliseconds fit an int. */
        public int laterIncrementsIn(long millis) {
            int incrementMillis = laterSeconds * 1000;
            return (Math.max(0, (int) millis) + incrementMillis - 1) / incrementMillis;
        }
    }

    /** The price per minute during the first increment, and after it. */
    record MinutePrices(long firstUnitsPerMinute, long laterUnitsPerMinute) {}
}
