package tollbook.config.tariff;

import java.util.List;

/** The price of a call. */
public sealed interface Rate {
    Rate FLAT = new Flat();

    /** The monthly price covers the call. */
    record Flat() implements Rate {}

    /** One price for the call, however long it is. */
    record PerCall(long units, String ref) implements Rate {}

    /**
     * A price by time.
     *
     * @param pricesByPeriod one for each period of the calendar, or a single one for all times
     * @param splitsAcrossPeriods whether each increment is priced in the period in which it starts, or all in the first
     * @param monthRoundsUp whether the month's sum is rounded up to a minute
     */
    record Timed(
            Increments increments,
            List<MinutePrices> pricesByPeriod,
            boolean splitsAcrossPeriods,
            boolean monthRoundsUp,
            CallPriceLimits limits,
            String ref)
            implements Rate {}

    /** A call is billed for the first increment, then for as many later ones as it starts. */
    record Increments(int firstSeconds, int laterSeconds) {}

    /** The prices of a minute, in the first increment and after it. */
    record MinutePrices(long firstUnitsPerMinute, long laterUnitsPerMinute) {}
}
