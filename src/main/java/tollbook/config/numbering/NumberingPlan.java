package tollbook.config.numbering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.LongIntMap;
import tollbook.common.phone.PhoneNumber;

/**
 * Finds the {@link Place} of a telephone number by its longest prefix in numbering.csv. Immutable.
 *
 * <p>One table has an entry for every six-digit prefix, and an area code's place is copied to each of its prefixes that
 * has no row, so a look-up is one read. The few prefixes that are divided by their seventh digit are marked
 * {@link #SPLIT_PREFIX}, and are looked up in a map.
 */
public final class NumberingPlan {
    static final int UNKNOWN_ID = 0;
    static final int INTERNATIONAL_ID = 1;
    static final char SPLIT_PREFIX = Character.MAX_VALUE;

    private final char[] placeByPrefix;
    private final LongIntMap placeByBlock;
    private final long[] places;
    private final long[] placeByCenter;
    private final List<RateCenter> centers;
    private final List<String> states;
    private final String[] countryByAreaCode;

    NumberingPlan(
            char[] placeByPrefix,
            LongIntMap placeByBlock,
            long[] places,
            long[] placeByCenter,
            List<RateCenter> centers,
            List<String> states,
            String[] countryByAreaCode) {
        this.countryByAreaCode = countryByAreaCode;
        this.placeByPrefix = placeByPrefix;
        this.placeByBlock = placeByBlock;
        this.places = places;
        this.placeByCenter = placeByCenter;
        this.centers = centers;
        this.states = List.copyOf(states);
    }

    public long placeOf(long number) {
        return places[placeIdOf(number)];
    }

    /** The place of a rate center, for a line whose row names its rate center. */
    public long placeOf(RateCenter center) {
        return placeByCenter[center.id()];
    }

    /** Finds the places of many numbers. One pass for each table lets the processor overlap the cache misses. */
    public void placesOf(long[] numbers, int count, long[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = placeIdOf(numbers[i]);
        }
        for (int i = 0; i < count; i++) {
            into[i] = places[(int) into[i]];
        }
    }

    private int placeIdOf(long number) {
        if (!PhoneNumber.isTenDigit(number)) {
            return PhoneNumber.isInternational(number) ? INTERNATIONAL_ID : UNKNOWN_ID;
        }
        char id = placeByPrefix[(int) (number / 10_000)];
        return id == SPLIT_PREFIX ? placeByBlock.get(number / 1000) : id;
    }

    public @Nullable RateCenter centerOf(long place) {
        return Place.hasCenter(place) ? centers.get(Place.centerId(place)) : null;
    }

    /** The states' codes, indexed by {@link Place#stateId}. */
    public List<String> states() {
        return states;
    }

    /** The two-letter code of a ten-digit number's country, or "" if its area code is not listed. */
    public String countryOf(long number) {
        return countryByAreaCode[PhoneNumber.areaCode(number)];
    }
}
