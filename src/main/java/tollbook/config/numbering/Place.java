package tollbook.config.numbering;

import org.jspecify.annotations.Nullable;

/**
 * Operations on the location of a number, which is packed into one long so that the places of a whole country fit in a
 * processor's cache.
 *
 * <pre>
 * bits  0 to  6   state id
 * bits  7 to 16   LATA id
 * bits 17 to 31   V coordinate
 * bits 32 to 46   H coordinate
 * bits 47 to 63   rate center id + 1, or 0 if there is no rate center
 * </pre>
 *
 * <p>States and LATAs get their ids in order of appearance in the tables.
 */
public final class Place {
    /** The state id of a number that is not in numbering.csv. */
    public static final int UNKNOWN_STATE = 0;
    /** The state id of every number outside the US. */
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

    /** The id of the LATA, which is not its published number, or 0 if the place has no rate center. */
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
