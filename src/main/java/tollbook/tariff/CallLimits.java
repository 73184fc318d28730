package tollbook.tariff;

/**
 * What is done to the price of one call's time: the connect fee is added, the sum is held within the minimum and the
 * maximum, and the result is rounded.
 *
 * @param stepUnits what it is rounded to, or 1 for not at all
 */
public record CallLimits(long connectUnits, long leastUnits, long mostUnits, Rounding rounding, long stepUnits) {
    public static final CallLimits NONE = new CallLimits(0, 0, Long.MAX_VALUE, Rounding.UP, 1);

    /** Which way a call's price is rounded. */
    public enum Rounding {
        UP,
        HALF_UP,
        DOWN
    }

    public long apply(long timeUnits) {
        long held = Math.min(Math.max(timeUnits + connectUnits, leastUnits), mostUnits);
        long lift = rounding == Rounding.UP ? stepUnits - 1 : rounding == Rounding.HALF_UP ? stepUnits / 2 : 0;
        return (held + lift) / stepUnits * stepUnits;
    }
}
