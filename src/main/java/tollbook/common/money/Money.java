package tollbook.common.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tollbook.common.Labels;

/**
 * Arithmetic on money, which is held as a whole number of units: six billion units to the dollar.
 *
 * <p>A rate has at most eight decimals and a minute has 60 seconds, so with 60 × 10^8 units to the dollar, one second
 * at any rate is a whole number of units. Calls are therefore priced and summed with no rounding at all. A long holds
 * $1.5 billion; sums use exact arithmetic, and fail rather than overflow.
 */
public final class Money {
    public static final int RATE_DECIMALS = 8;
    /** The units in $0.00000001, the smallest step of a rate. */
    public static final long UNITS_PER_RATE_STEP = 60;

    public static final long UNITS_PER_DOLLAR = UNITS_PER_RATE_STEP * 100_000_000;
    public static final long UNITS_PER_CENT = UNITS_PER_DOLLAR / 100;

    private Money() {}

    /** The units in an amount of dollars with at most {@link #RATE_DECIMALS} decimals. */
    public static long toUnits(BigDecimal dollars) {
        return Math.multiplyExact(dollars.movePointRight(RATE_DECIMALS).longValueExact(), UNITS_PER_RATE_STEP);
    }

    /** Converts units to cents. Half a cent rounds away from zero: $0.005 gives 1, and -$0.005 gives -1. */
    public static long roundToCents(long units) {
        return divideHalfUp(units, UNITS_PER_CENT);
    }

    public static long divideHalfUp(long dividend, long divisor) {
        long magnitude = Math.addExact(Math.absExact(dividend), divisor / 2) / divisor;
        return dividend < 0 ? -magnitude : magnitude;
    }

    /** Returns {@code value × numerator / denominator}, rounded half up. The product may exceed a long. */
    public static long multiplyByFraction(long value, long numerator, long denominator) {
        long product = value * numerator;
        // The usual case: the product is small enough to leave room for rounding within a long.
        if (Math.multiplyHigh(value, numerator) == 0 && product >>> 62 == 0) {
            return divideHalfUp(product, denominator);
        }
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf(denominator), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    /** A percentage of an amount, rounded half up. The result is in the amount's own unit, such as cents. */
    public static long percentOf(long amount, BigDecimal percent) {
        return BigDecimal.valueOf(amount)
                .multiply(percent)
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    /** Formats units as dollars, with at least two decimals and more if needed: 3.00, 0.0171. */
    public static String formatUnits(long units) {
        BigDecimal dollars = BigDecimal.valueOf(divideHalfUp(units, UNITS_PER_RATE_STEP), RATE_DECIMALS)
                .stripTrailingZeros();
        return dollars.setScale(Math.max(2, dollars.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** Formats cents as dollars with commas: -1,204.50. */
    public static String formatCents(long cents) {
        long magnitude = Math.absExact(cents);
        return (cents < 0 ? "-" : "") + Labels.withCommas(magnitude / 100) + "."
                + Long.toString(100 + magnitude % 100).substring(1);
    }

    public static BigDecimal centsToDollars(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
