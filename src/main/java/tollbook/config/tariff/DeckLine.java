package tollbook.config.tariff;

import java.util.Collections;
import tollbook.config.numbering.Jurisdiction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;

/**
 * What one line of a deck's file says of its prefixes. A price is null if the line does not give it.
 *
 * @param number the line's number in the file
 * @param origins the keys of the callers' prefixes that the line is for, in rising order
 */
record DeckLine(
        int number,
        String destination,
        int firstDay,
        int lastDay,
        List<Long> origins,
        @Nullable DeckPrice interstate,
        @Nullable DeckPrice intrastate,
        @Nullable DeckPrice indeterminate,
        @Nullable DeckPrice international) {

    static final int NO_FIRST_DAY = Integer.MIN_VALUE;
    static final int NO_LAST_DAY = Integer.MAX_VALUE;
    /** The empty prefix, which every caller has. */
    static final List<Long> ANY_ORIGIN = List.of(DeckPrefixes.EMPTY_KEY);

    @Nullable
    DeckPrice priceFor(Jurisdiction jurisdiction) {
        return switch (jurisdiction) {
            case INTERSTATE -> interstate;
            case INTRALATA, INTRASTATE -> intrastate;
            case INTERNATIONAL -> international;
            default -> indeterminate;
        };
    }

    boolean isBlocked() {
        return interstate == null && intrastate == null && indeterminate == null && international == null;
    }

    boolean lacksIncrements() {
        DeckPrice price = interstate != null ? interstate : intrastate != null ? intrastate : indeterminate;
        return price != null && price.increments() == null;
    }

    DeckLine during(int first, int last) {
        return new DeckLine(
                number, destination, first, last, origins, interstate, intrastate, indeterminate, international);
    }

    /** This line's prefixes at one price, on the days before it takes effect. */
    DeckLine earlierAt(DeckPrice price) {
        return new DeckLine(number, destination, NO_FIRST_DAY, firstDay - 1, origins, price, price, price, price);
    }

    boolean hasTermsOf(DeckLine other) {
        return lastDay == other.lastDay
                && Objects.equals(interstate, other.interstate)
                && Objects.equals(intrastate, other.intrastate)
                && Objects.equals(indeterminate, other.indeterminate)
                && Objects.equals(international, other.international);
    }

    /** The key of the longest of {@link #origins} that a caller's key starts with, or 0 if there is none. */
    long originOf(long callerKey) {
        for (long key = callerKey; key > DeckPrefixes.EMPTY_KEY && origins.get(0) > DeckPrefixes.EMPTY_KEY; key /= 10) {
            if (Collections.binarySearch(origins, key) >= 0) {
                return key;
            }
        }
        return origins.get(0) == DeckPrefixes.EMPTY_KEY ? DeckPrefixes.EMPTY_KEY : 0;
    }
}
