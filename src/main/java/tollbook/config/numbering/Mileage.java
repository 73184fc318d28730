package tollbook.config.numbering;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The methods that tariffs file for measuring airline miles. Both use the V and H (vertical and horizontal) grid on
 * which the telephone industry places rate centers.
 */
public enum Mileage {
    /**
     * Divide the V and H differences by three, rounding, until the sum of their squares is 1,777 or less. After N
     * divisions, the miles are √(sum × 9^N / 10) rounded up, and no less than the filed minimum for N.
     */
    STEPPED,
    /** The miles are √((V difference² + H difference²) / 10), rounded up. */
    DIRECT;

    /** The largest coordinate allowed. It keeps the sum of squares within an int, and N at six or less. */
    public static final int MAX_COORDINATE = 20_000;

    private static final int MAX_SUM = 1777;
    private static final int[] MINIMUM_MILES = {0, 0, 41, 121, 361, 1081, 3241};
    private static final int[] POWERS_OF_THREE = {1, 3, 9, 27, 81, 243, 729, 2187};
    /** 2^32 / 3^N, rounded up, so that a multiplication and a shift replace a division. */
    private static final long[] RECIPROCALS = Arrays.stream(POWERS_OF_THREE)
            .mapToLong(power -> (1L << 32) / power + 1)
            .toArray();
    /** The least possible N, by the bit length of the squared distance. The true N is this or one more. */
    private static final int[] MIN_DIVISIONS = IntStream.rangeClosed(0, Integer.SIZE)
            .map(bits -> 1
                    + (int) IntStream.of(15, 18, 21, 25, 28)
                            .filter(threshold -> bits >= threshold + 1)
                            .count())
            .toArray();

    /** The stepped miles for each N and sum, at index {@code N × (MAX_SUM + 1) + sum}. */
    private static final char[] STEPPED_MILES = steppedTable();

    /** The miles between two {@link Place} values, both of which must have a rate center. */
    public int between(long from, long to) {
        return miles(Place.v(from) - Place.v(to), Place.h(from) - Place.h(to));
    }

    public int miles(int vDifference, int hDifference) {
        int squared = vDifference * vDifference + hDifference * hDifference;
        if (this == DIRECT) {
            return rootOfTenthRoundedUp(squared);
        }
        // This runs for every call, so it avoids a loop and a square root. Estimate N, add 1 (the sign bit) if the sum
        // is still too large, and look the miles up.
        int divisions = MIN_DIVISIONS[Integer.SIZE - Integer.numberOfLeadingZeros(squared)];
        divisions += (MAX_SUM - sumAfter(divisions, vDifference, hDifference)) >>> 31;
        return STEPPED_MILES[divisions * (MAX_SUM + 1) + sumAfter(divisions, vDifference, hDifference)];
    }

    /**
     * The sum of squares after N divisions. Because three is odd, rounding after each division gives the same result as
     * dividing by 3^N and rounding once.
     */
    private static int sumAfter(int divisions, int vDifference, int hDifference) {
        int half = POWERS_OF_THREE[divisions] >> 1;
        int v = (int) (((Math.abs(vDifference) + half) * RECIPROCALS[divisions]) >>> 32);
        int h = (int) (((Math.abs(hDifference) + half) * RECIPROCALS[divisions]) >>> 32);
        return v * v + h * h;
    }

    private static char[] steppedTable() {
        char[] miles = new char[MINIMUM_MILES.length * (MAX_SUM + 1)];
        for (int i = 0; i < miles.length; i++) {
            int divisions = i / (MAX_SUM + 1);
            long multiplier = (long) POWERS_OF_THREE[divisions] * POWERS_OF_THREE[divisions];
            miles[i] = (char) Math.max(MINIMUM_MILES[divisions], rootOfTenthRoundedUp(i % (MAX_SUM + 1) * multiplier));
        }
        return miles;
    }

    /** Returns √(value / 10) rounded up. The floating-point root is only an estimate, and is checked with integers. */
    private static int rootOfTenthRoundedUp(long value) {
        long tenth = (value + 9) / 10;
        long root = (long) Math.sqrt((double) tenth);
        return (int) (root * root < tenth ? root + 1 : root);
    }
}
