package tollbook.rating;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import tollbook.customer.Line;
import tollbook.numbering.Place;
import tollbook.support.LongIntMap;

/**
 * Finds the row of lines.csv that serves a number at an instant, in one cache miss.
 *
 * <p>It is an open-addressed table with a slot of two longs for each row, so the rows of one number lie in one probe
 * run. The first long holds the number (34 bits) and its profile; the second the row (28) and its first and last day
 * (18 each).
 */
final class LineIndex {
    static final int NONE = -1;

    private static final int NUMBER_BITS = 34;
    private static final long NUMBER_MASK = (1L << NUMBER_BITS) - 1;
    private static final int ROW_BITS = 28;
    private static final int DAY_BITS = 18;
    private static final int LAST_DAY = (1 << DAY_BITS) - 1;

    private final long[] slots;
    private final int mask;
    private final LineProfile[] profiles;
    private final boolean anyMoved;

    /** Takes a function that gives equal lines the very same profile. */
    LineIndex(List<Line> lines, Function<Line, LineProfile> profileOf) {
        slots = new long[Integer.highestOneBit(lines.size() + 1) * 8];
        mask = slots.length - 2;
        IdentityHashMap<LineProfile, Integer> ids = new IdentityHashMap<>();
        List<LineProfile> distinct = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            Line line = lines.get(row);
            long id = ids.computeIfAbsent(profileOf.apply(line), profile -> {
                distinct.add(profile);
                return distinct.size() - 1;
            });
            int slot = home(line.number());
            while (slots[slot] != 0) {
                slot = (slot + 2) & mask;
            }
            slots[slot] = line.number() | id << NUMBER_BITS;
            slots[slot + 1] = row | clamp(line.firstDay()) << ROW_BITS | clamp(line.lastDay()) << (ROW_BITS + DAY_BITS);
        }
        profiles = distinct.toArray(LineProfile[]::new);
        anyMoved = distinct.stream().anyMatch(LineProfile::moved);
    }

    /** The slot of the number's row that is in service at that instant in its own zone, or {@link #NONE}. */
    int find(long number, long epochMillis) {
        for (int slot = home(number); slots[slot] != 0; slot = (slot + 2) & mask) {
            if ((slots[slot] & NUMBER_MASK) == number) {
                long days = slots[slot + 1] >>> ROW_BITS;
                int day = profile(slot).clock().localDay(epochMillis);
                if (day >= (days & LAST_DAY) && day <= days >>> DAY_BITS) {
                    return slot;
                }
            }
        }
        return NONE;
    }

    /** Reads where a number's search would start, to bring it into the cache. */
    long touch(long number) {
        return slots[home(number)];
    }

    LineProfile profile(int slot) {
        return profiles[(int) (slots[slot] >>> NUMBER_BITS)];
    }

    int row(int slot) {
        return (int) slots[slot + 1] & ((1 << ROW_BITS) - 1);
    }

    /** Where a number is: where its prefix says, unless it is a line of ours that names another rate center. */
    Place placeOf(long number, long epochMillis, Place byPrefix) {
        int slot = anyMoved ? find(number, epochMillis) : NONE;
        return slot != NONE && profile(slot).moved() ? profile(slot).home() : byPrefix;
    }

    private int home(long number) {
        return LongIntMap.spread(number) & mask;
    }

    private static long clamp(int day) {
        return Math.max(0, Math.min(day, LAST_DAY));
    }
}
