package tollbook.numbering;

/** Airline miles between two points on the V and H grid, by the methods that tariffs file. */
public enum Mileage {
    /**
     * Divide both differences by three, rounding, until their squares add up to 1,777 or less. After N divisions the
     * miles are the root of that sum × 9^N / 10, rounded up, and no less than the minimum for N.
     */
    STEPPED {
        @Override
        public int miles(int vDifference, int hDifference) {
            int v = Math.abs(vDifference);
            int h = Math.abs(hDifference);
            long multiplier = 1;
            int divisions = 0;
            do {
                v = (v + 1) / 3;
                h = (h + 1) / 3;
                multiplier *= 9;
                divisions++;
            } while (v * v + h * h > 1777);
            return Math.max(minimumMiles(divisions), rootOfTenthRoundedUp((v * v + h * h) * multiplier));
        }
    },
    /** The root of a tenth of the sum of the squared differences, rounded up. */
    DIRECT {
        @Override
        public int miles(int vDifference, int hDifference) {
            return rootOfTenthRoundedUp((long) vDifference * vDifference + (long) hDifference * hDifference);
        }
    };

    /** The largest coordinate, which keeps the squares within an int and the divisions within the table. */
    public static final int MOST_COORDINATE = 20_000;

    public abstract int miles(int vDifference, int hDifference);

    public int between(Place from, Place to) {
        return miles(from.v() - to.v(), from.h() - to.h());
    }

    private static int minimumMiles(int divisions) {
        return switch (divisions) {
            case 1 -> 0;
            case 2 -> 41;
            case 3 -> 121;
            case 4 -> 361;
            case 5 -> 1081;
            default -> 3241;
        };
    }

    /** The least whole number whose square is at least a tenth of the value. The root is a guess, checked exactly. */
    private static int rootOfTenthRoundedUp(long value) {
        long tenth = (value + 9) / 10;
        long root = (long) Math.sqrt((double) tenth);
        return (int) (root + ((root * root - tenth) >>> 63));
    }
}
