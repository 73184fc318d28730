package tollbook.config.tariff;

/**
 * What is done to the price of one call's time: the connect fee is added, the sum is held within the minimum and the
 * maximum, and the result is rounded.
 *
 * @param roundToUnits what it is rounded to, or 1 for not at all
 */
public record CallPriceLimits(
        long connectFeeUnits, long minUnits, long maxUnits, Rounding rounding, long roundToUnits) {
    public static final CallPriceLimits NONE = new CallPriceLimits(0, 0, Long.MAX_VALUE, Rounding.UP, 1);

    /** Which way a call's price is rounded. */
    public enum Rounding {
        UP,
        HALF_UP,
        DOWN
    }

    public long apply(long timeUnits) {
        long held = Math.min(Math.max(timeUnits + connectFeeUnits, minUnits), maxUnits);
        long lift = rounding == Rounding.UP ? roundToUnits - 1 : rounding == Rounding.HALF_UP ? roundToUnits / 2 : 0;
        return (held + lift) / roundToUnits * roundToUnits;
    }
}
