package tollbook.config.numbering;

import org.jspecify.annotations.Nullable;

/**
 * What is known of where a number is, packed into one long so that a country's places fit a core's cache: state
 * (7 bits), LATA (10), V (15), H (15), and the rate center's id plus one (17). States and LATAs are numbered as
 * {@link NumberingPlan} meets them.
 */
public final class Place {
    /** The state of a number that is not in numbering.csv. */
    public static final int UNKNOWN_STATE = 0;
    /** The state of every number outside the US. */
    public static final int FOREIGN_STATE = 1;

    public static final long UNKNOWN = UNKNOWN_STATE;
    public static final long INTERNATIONAL = FOREIGN_STATE;

    static final int MAX_STATES = 1 << 7;
    static final int MAX_LATAS = 1 << 10;
    static final int MAX_CENTERS = 60_000;

    private Place() {}

    static long of(int state, @Nullable RateCenter center) {
        return center == null
                ? state
                : state
                        | (long) center.lataId() << 7
                        | (long) center.v() << 17
                        | (long) center.h() << 32
                        | (center.id() + 1L) << 47;
    }

    public static int stateId(long place) {
        return (int) place & (MAX_STATES - 1);
    }

    public static boolean isKnown(long place) {
        return stateId(place) != UNKNOWN_STATE;
    }

    public static boolean hasCenter(long place) {
        return place >>> 47 != 0;
    }

    /** The id of the rate center, or -1 if there is none. */
    public static int centerId(long place) {
        return (int) (place >>> 47) - 1;
    }

    /** The same for places in one LATA, and 0 without a rate center. */
    public static int lataId(long place) {
        return (int) (place >>> 7) & (MAX_LATAS - 1);
    }

    static int v(long place) {
        return (int) (place >>> 17) & 0x7FFF;
    }

    static int h(long place) {
        return (int) (place >>> 32) & 0x7FFF;
    }
}
