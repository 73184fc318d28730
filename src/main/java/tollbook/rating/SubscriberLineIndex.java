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
 * Finds the row of lines.csv that serves a phone number at an instant. Immutable.
 *
 * <p>Every retail call needs this look-up, so the index is packed to fit in the processor's cache. Each row of
 * lines.csv has a <em>slot</em>, one long that holds, from the lowest bit: the row number (26 bits), the id of its
 * {@link SubscriberLineProfile} (20), its first day of service (17), and whether it has a last day (1).
 *
 * <p>A number leads to its slot through a bitmap. Its first seven digits pick a block of 1,000 bits, and its last three
 * digits pick a bit, which is set if the number is a line. The count of set bits before that bit is the index of the
 * slot. For example, if the only lines are 304-530-0101 and 304-530-0107, the second has slot 1.
 *
 * <p>A number has several rows if, say, its plan changed. Its further rows take slots after all the first rows, and are
 * chained through {@link #nextSlot}.
 */
final class SubscriberLineIndex {
    static final int NONE = -1;

    private static final int ROW_BITS = 26;
    private static final int PROFILE_BITS = 20;
    private static final int DAY_SHIFT = ROW_BITS + PROFILE_BITS;
    private static final int MAX_DAY = (1 << 17) - 1;
    private static final long HAS_LAST_DAY = Long.MIN_VALUE;
    private static final int WORDS_PER_THOUSAND = 32;

    private final LongIntMap bitmapByThousandsBlock = new LongIntMap();
    /**
     * One word for each 32 numbers. The low half has a bit for each number; the high half counts the set bits of all
     * earlier words.
     */
    private final long[] bitmapWords;

    private final long[] slots;
    private final int[] lastDays;
    /** For each slot, the slot of the same number's next row, or {@link #NONE}. */
    private final int[] nextSlot;

    private final SubscriberLineProfile[] profiles;
    private final boolean anyOverridesPrefix;

    /** {@code profileOf} must return the same instance for equal profiles, as they are told apart by identity. */
    SubscriberLineIndex(List<SubscriberLine> lines, Function<SubscriberLine, SubscriberLineProfile> profileOf) {
        for (SubscriberLine line : lines) {
            if (bitmapByThousandsBlock.get(line.number() / 1000) == LongIntMap.ABSENT) {
                bitmapByThousandsBlock.put(line.number() / 1000, bitmapByThousandsBlock.size());
            }
        }
        // The first block of the bitmap stays empty. Every number whose first seven digits are unknown lands there.
        bitmapWords = new long[(bitmapByThousandsBlock.size() + 1) * WORDS_PER_THOUSAND];
        lines.forEach(line -> bitmapWords[wordOf(line.number())] |= 1L << bitOf(line.number()));
        int nextFreeSlot = 0;
        for (int i = 0; i < bitmapWords.length; i++) {
            int count = Long.bitCount(bitmapWords[i]);
            bitmapWords[i] |= (long) nextFreeSlot << 32;
            nextFreeSlot += count;
        }
        slots = new long[lines.size() + 1];
        lastDays = new int[lines.size()];
        nextSlot = new int[lines.size()];
        BitSet usedFirstSlots = new BitSet();
        IdentityHashMap<SubscriberLineProfile, Integer> profileIds = new IdentityHashMap<>();
        for (int row = 0; row < lines.size(); row++) {
            SubscriberLine line = lines.get(row);
            int first = firstSlot(line.number());
            int slot = usedFirstSlots.get(first) ? nextFreeSlot++ : first;
            usedFirstSlots.set(first);
            nextSlot[slot] = slot == first ? NONE : nextSlot[first];
            nextSlot[first] = slot == first ? NONE : slot;
            slots[slot] =
                    pack(row, profileIds.computeIfAbsent(profileOf.apply(line), profile -> profileIds.size()), line);
            lastDays[slot] = line.lastDay();
        }
        profiles = new SubscriberLineProfile[profileIds.size()];
        profileIds.forEach((profile, id) -> profiles[id] = profile);
        anyOverridesPrefix = profileIds.keySet().stream().anyMatch(SubscriberLineProfile::overridesPrefix);
    }

    /** The slot of the number's first row, whatever its dates, or {@link #NONE} if the number is not a line. */
    int firstSlot(long number) {
        long word = bitmapWords[wordOf(number)];
        int bit = bitOf(number);
        int isLine = (int) (word >>> bit) & 1;
        // isLine - 1 is 0 for a line and -1 (NONE) for any other number, which spares a branch.
        return ((int) (word >>> 32) + Long.bitCount(word & ((1L << bit) - 1))) | (isLine - 1);
    }

    /**
     * The slot of the number's row that is in service at the instant, or {@link #NONE}. Days are those of the line's
     * own time zone.
     */
    int find(long number, long epochMillis) {
        return findInService(firstSlot(number), epochMillis);
    }

    /** Like {@link #find}, for a caller that already has the number's {@link #firstSlot}. */
    int findInService(int firstSlot, long epochMillis) {
        // Treating UTC as the local zone gives the day in UTC.
        int utcDay = Days.ofLocalMillis(epochMillis);
        for (int slot = firstSlot; slot != NONE; slot = nextSlot[slot]) {
            int firstDay = (int) (slots[slot] >>> DAY_SHIFT) & MAX_DAY;
            int lastDay = (slots[slot] & HAS_LAST_DAY) == 0 ? MAX_DAY : lastDays[slot];
            // Local time is less than a day from UTC, so only calls near the first or last day need the line's zone.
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

    /** Reads a slot to load it into the processor's cache. For {@link #NONE} it reads slot 0, to avoid a branch. */
    long prefetch(int slot) {
        return slots[slot & ~(slot >> 31)];
    }

    SubscriberLineProfile profile(int slot) {
        return profiles[(int) (slots[slot] >>> ROW_BITS) & ((1 << PROFILE_BITS) - 1)];
    }

    /** The index of the slot's row in the list of lines. */
    int row(int slot) {
        return (int) slots[slot] & ((1 << ROW_BITS) - 1);
    }

    /** Whether any line has a different rate center from the one that its number's prefix gives. */
    boolean anyOverridesPrefix() {
        return anyOverridesPrefix;
    }

    /** The {@code Place} of a number: {@code byPrefix}, unless the number is our line and has another rate center. */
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
