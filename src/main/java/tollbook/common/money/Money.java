package tollbook.common.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tollbook.common.Labels;

/**
 * Money as a whole number of units, six billion to the dollar.
 *
 * <p>That size makes one second of any per-minute rate with up to eight decimals a whole number of units, so calls
 * are priced and summed with no rounding at all. A long holds $1.5 billion; sums use exact arithmetic and fail
 * rather than wrap.
 */
public final class Money {
    public static final int RATE_DECIMALS = 8;
    /** The units in the last decimal place of a rate. */
    public static final long UNITS_PER_RATE_STEP = 60;

    public static final long UNITS_PER_DOLLAR = UNITS_PER_RATE_STEP * 100_000_000;
    public static final long UNITS_PER_CENT = UNITS_PER_DOLLAR / 100;

    private Money() {}

    /** The units in an amount of dollars with at most {@link #RATE_DECIMALS} decimals. */
    public static long toUnits(BigDecimal dollars) {
        return Math.multiplyExact(dollars.movePointRight(RATE_DECIMALS).longValueExact(), UNITS_PER_RATE_STEP);
    }

    /** Rounds half up, which for a credit is away from zero. */
    public static long roundToCents(long units) {
        return divideHalfUp(units, UNITS_PER_CENT);
    }

    public static long divideHalfUp(long dividend, long divisor) {
        long magnitude = Math.addExact(Math.absExact(dividend), divisor / 2) / divisor;
        return dividend < 0 ? -magnitude : magnitude;
    }

    /** {@code value × numerator / denominator}, rounded half up, whatever the size of the product. */
    public static long multiplyByFraction(long value, long numerator, long denominator) {
        long product = value * numerator;
        if (Math.multiplyHigh(value, numerator) == 0 && product >>> 62 == 0) {
            return divideHalfUp(product, denominator);
        }
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf(denominator), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    /** A percentage of an amount, rounded half up to a whole number of what the amount counts. */
    public static long percentOf(long amount, BigDecimal percent) {
        return BigDecimal.valueOf(amount)
                .multiply(percent)
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    /** Dollars with as many decimals as they need, and at least two: 0.0171, 3.00. */
    public static String formatUnits(long units) {
        BigDecimal dollars = BigDecimal.valueOf(divideHalfUp(units, UNITS_PER_RATE_STEP), RATE_DECIMALS)
                .stripTrailingZeros();
        return dollars.setScale(Math.max(2, dollars.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** Cents as people read them: -1,204.50. */
    public static String formatCents(long cents) {
        long magnitude = Math.absExact(cents);
        return (cents < 0 ? "-" : "") + Labels.withCommas(magnitude / 100) + "."
                + Long.toString(100 + magnitude % 100).substring(1);
    }

    public static BigDecimal centsToDollars(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
