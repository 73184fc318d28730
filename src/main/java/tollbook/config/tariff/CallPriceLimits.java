package tollbook.config.tariff;

/**
 * Adjustments to the price of a single timed call. In order: the connect fee is added, the sum is held between the
 * minimum and the maximum, and the result is rounded.
 *
 * @param roundToUnits the price is rounded to a multiple of this; 1 means no rounding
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

    /** The price of a call whose time alone costs {@code timeUnits}. */
    public long apply(long timeUnits) {
        long limited = Math.min(Math.max(timeUnits + connectFeeUnits, minUnits), maxUnits);
        long roundingOffset =
                rounding == Rounding.UP ? roundToUnits - 1 : rounding == Rounding.HALF_UP ? roundToUnits / 2 : 0;
        return (limited + roundingOffset) / roundToUnits * roundToUnits;
    }

    CallPriceLimits plusConnectFee(long units) {
        return units == 0 ? this : new CallPriceLimits(connectFeeUnits + units, minUnits, maxUnits, rounding, roundToUnits);
    }
}
