package tollbook.config.numbering;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Airline miles between two points on the V and H grid, by the methods that tariffs file. */
public enum Mileage {
    /**
     * Divide both differences by three, rounding, until their squares add up to 1,777 or less. After N divisions the
     * miles are the root of that sum × 9^N / 10, rounded up, and no less than the minimum for N.
     */
    STEPPED,
    /** The root of a tenth of the sum of the squared differences, rounded up. */
    DIRECT;

    /** The largest coordinate, which keeps the squares within an int and the divisions within six. */
    public static final int MAX_COORDINATE = 20_000;

    private static final int MAX_SUM = 1777;
    private static final int[] MINIMUM_MILES = {0, 0, 41, 121, 361, 1081, 3241};
    private static final int[] POWERS_OF_THREE = {1, 3, 9, 27, 81, 243, 729, 2187};
    private static final long[] RECIPROCALS = Arrays.stream(POWERS_OF_THREE)
            .mapToLong(power -> (1L << 32) / power + 1)
            .toArray();
    /** For each bit length of the squared distance, the fewest divisions that it can take. One more always does. */
    private static final int[] MIN_DIVISIONS = IntStream.rangeClosed(0, Integer.SIZE)
            .map(bits -> 1
                    + (int) IntStream.of(15, 18, 21, 25, 28)
                            .filter(least -> bits >= least + 1)
                            .count())
            .toArray();

    private static final char[] STEPPED_MILES = steppedTable();

    public int between(long from, long to) {
        return miles(Place.v(from) - Place.v(to), Place.h(from) - Place.h(to));
    }

    public int miles(int vDifference, int hDifference) {
        int squared = vDifference * vDifference + hDifference * hDifference;
        if (this == DIRECT) {
            return rootOfTenthRoundedUp(squared);
        }
        // This runs for every call, so it has no loop and no root: a guess at N, one correction, and a table.
        int divisions = MIN_DIVISIONS[Integer.SIZE - Integer.numberOfLeadingZeros(squared)];
        divisions += (MAX_SUM - sumAfter(divisions, vDifference, hDifference)) >>> 31;
        return STEPPED_MILES[divisions * (MAX_SUM + 1) + sumAfter(divisions, vDifference, hDifference)];
    }

    /** As three is odd, rounding after each of N divisions is the same as rounding once after dividing by 3^N. */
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

    /** The least whole number whose square is at least a tenth of the value. The root is a guess, checked exactly. */
    private static int rootOfTenthRoundedUp(long value) {
        long tenth = (value + 9) / 10;
        long root = (long) Math.sqrt((double) tenth);
        return (int) (root * root < tenth ? root + 1 : root);
    }
}
