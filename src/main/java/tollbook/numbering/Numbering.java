package tollbook.numbering;

import java.util.List;
import tollbook.support.LongIntMap;

/**
 * Finds the place of a number by its longest prefix. Immutable.
 *
 * <p>Every six-digit prefix has an entry in one table, with area codes spread over theirs, so a look-up is one read.
 * The few prefixes that are split by their seventh digit lead on to a map.
 */
public final class Numbering {
    static final int UNKNOWN_ID = 0;
    static final int INTERNATIONAL_ID = 1;
    static final char SPLIT = Character.MAX_VALUE;

    private final char[] placeByPrefix;
    private final LongIntMap placeByBlock;
    private final List<Place> placeList;
    private final Place[] places;
    private final Place[] placeByCenter;
    private final List<String> states;

    Numbering(
            char[] placeByPrefix,
            LongIntMap placeByBlock,
            List<Place> places,
            Place[] placeByCenter,
            List<String> states) {
        this.placeByPrefix = placeByPrefix;
        this.placeByBlock = placeByBlock;
        this.placeList = List.copyOf(places);
        this.places = places.toArray(Place[]::new);
        this.placeByCenter = placeByCenter;
        this.states = List.copyOf(states);
    }

    public Place placeOf(long number) {
        return places[placeIdOf(number)];
    }

    /** The place of a line that names its own rate center. */
    public Place placeOf(RateCenter center) {
        return placeByCenter[center.id()];
    }

    /** An index for {@link #place}, which lets a block of look-ups be kept in an int array. */
    public int placeIdOf(long number) {
        if (!PhoneNumber.isTenDigit(number)) {
            return PhoneNumber.isInternational(number) ? INTERNATIONAL_ID : UNKNOWN_ID;
        }
        char id = placeByPrefix[(int) (number / 10_000)];
        return id == SPLIT ? placeByBlock.get(number / 1000) : id;
    }

    public Place place(int id) {
        return places[id];
    }

    public List<Place> places() {
        return placeList;
    }

    /** The states by {@link Place#stateId}. */
    public List<String> states() {
        return states;
    }
}
