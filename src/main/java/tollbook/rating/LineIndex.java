package tollbook.rating;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import tollbook.common.LongIntMap;
import tollbook.common.UsageException;
import tollbook.common.time.Days;
import tollbook.config.customer.SubscriberLine;

/**
 * Finds the row of lines.csv that serves a number at an instant. Immutable.
 *
 * <p>A row's slot is one long: the row (26 bits), its profile (20), its first day (17), and whether it has a last day.
 * Slots lie with no gaps, so they take as little cache as they can. A small map leads from a number's first seven digits to a table with a bit for each of its thousand numbers,
 * and the count of the bits below a number's own gives its place. A number's later rows follow all the first rows.
 */
final class LineIndex {
    static final int NONE = -1;

    private static final int ROW_BITS = 26;
    private static final int PROFILE_BITS = 20;
    private static final int DAY_SHIFT = ROW_BITS + PROFILE_BITS;
    private static final int MAX_DAY = (1 << 17) - 1;
    private static final long HAS_LAST_DAY = Long.MIN_VALUE;
    private static final int WORDS_PER_THOUSAND = 32;

    private final LongIntMap bitmapByThousandsBlock = new LongIntMap();
    /** For each 32 numbers: in the low half a bit for each that is a line, in the high half the lines before them. */
    private final long[] bitmapWords;

    private final long[] slots;
    private final int[] lastDays;
    /** For each slot, that of the number's next row, or {@link #NONE}. */
    private final int[] nextSlot;

    private final LineProfile[] profiles;
    private final boolean anyOverridesPrefix;

    /** Takes a function that gives equal lines the very same profile. */
    LineIndex(List<SubscriberLine> lines, Function<SubscriberLine, LineProfile> profileOf) {
        for (SubscriberLine line : lines) {
            if (bitmapByThousandsBlock.get(line.number() / 1000) == LongIntMap.ABSENT) {
                bitmapByThousandsBlock.put(line.number() / 1000, bitmapByThousandsBlock.size());
            }
        }
        // The first table is of no numbers, and stands for all that the map lacks.
        bitmapWords = new long[(bitmapByThousandsBlock.size() + 1) * WORDS_PER_THOUSAND];
        lines.forEach(line -> bitmapWords[wordOf(line.number())] |= 1L << bitOf(line.number()));
        int free = 0;
        for (int i = 0; i < bitmapWords.length; i++) {
            int count = Long.bitCount(bitmapWords[i]);
            bitmapWords[i] |= (long) free << 32;
            free += count;
        }
        slots = new long[lines.size() + 1];
        lastDays = new int[lines.size()];
        nextSlot = new int[lines.size()];
        BitSet taken = new BitSet();
        IdentityHashMap<LineProfile, Integer> ids = new IdentityHashMap<>();
        for (int row = 0; row < lines.size(); row++) {
            SubscriberLine line = lines.get(row);
            int first = firstSlot(line.number());
            int slot = taken.get(first) ? free++ : first;
            taken.set(first);
            nextSlot[slot] = slot == first ? NONE : nextSlot[first];
            nextSlot[first] = slot == first ? NONE : slot;
            slots[slot] = pack(row, ids.computeIfAbsent(profileOf.apply(line), profile -> ids.size()), line);
            lastDays[slot] = line.lastDay();
        }
        profiles = new LineProfile[ids.size()];
        ids.forEach((profile, id) -> profiles[id] = profile);
        anyOverridesPrefix = ids.keySet().stream().anyMatch(LineProfile::overridesPrefix);
    }

    /** The slot of one of the number's rows, or {@link #NONE}. It has no branch that depends on the answer. */
    int firstSlot(long number) {
        long word = bitmapWords[wordOf(number)];
        int bit = bitOf(number);
        int isLine = (int) (word >>> bit) & 1;
        return ((int) (word >>> 32) + Long.bitCount(word & ((1L << bit) - 1))) | (isLine - 1);
    }

    /** The slot of the number's row that is in service at that instant in its own zone, or {@link #NONE}. */
    int find(long number, long epochMillis) {
        return findInService(firstSlot(number), epochMillis);
    }

    /** As {@link #find}, going on from the number's first slot. */
    int findInService(int firstSlot, long epochMillis) {
        int utcDay = Days.ofLocalMillis(epochMillis);
        for (int slot = firstSlot; slot != NONE; slot = nextSlot[slot]) {
            int firstDay = (int) (slots[slot] >>> DAY_SHIFT) & MAX_DAY;
            int lastDay = (slots[slot] & HAS_LAST_DAY) == 0 ? MAX_DAY : lastDays[slot];
            // No zone is a day from UTC, so only the first and last days need the line's clock.
            if (utcDay > firstDay && utcDay < lastDay) {
                return slot;
            }
            int day = profile(slot).clock().localDay(epochMillis);
            if (day >= firstDay && day <= lastDay) {
                return slot;
            }
        }
        return NONE;
    }

    /** Reads a slot, or for {@link #NONE} some other, to bring it into the cache. */
    long prefetch(int slot) {
        return slots[slot & ~(slot >> 31)];
    }

    LineProfile profile(int slot) {
        return profiles[(int) (slots[slot] >>> ROW_BITS) & ((1 << PROFILE_BITS) - 1)];
    }

    int row(int slot) {
        return (int) slots[slot] & ((1 << ROW_BITS) - 1);
    }

    /** Whether any line names another rate center than its prefix gives. */
    boolean anyOverridesPrefix() {
        return anyOverridesPrefix;
    }

    /** Where a number is: where its prefix says, unless it is a line of ours that names another rate center. */
    long placeOf(long number, long epochMillis, long byPrefix) {
        int slot = find(number, epochMillis);
        return slot != NONE && profile(slot).overridesPrefix() ? profile(slot).homePlace() : byPrefix;
    }

    private int wordOf(long number) {
        return (bitmapByThousandsBlock.get(number / 1000) + 1) * WORDS_PER_THOUSAND + (int) (number % 1000) / 32;
    }

    private static int bitOf(long number) {
        return (int) (number % 1000) % 32;
    }

    private static long pack(int row, long profile, SubscriberLine line) {
        if (row >> ROW_BITS != 0 || profile >> PROFILE_BITS != 0) {
            throw new UsageException("lines.csv is over the limit of 67 million rows, or of a million kinds of line.");
        }
        long firstDay = Math.max(0, Math.min(line.firstDay(), MAX_DAY));
        return row | profile << ROW_BITS | firstDay << DAY_SHIFT | (line.lastDay() < MAX_DAY ? HAS_LAST_DAY : 0);
    }
}
