package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tollbook.common.LongIntMap;

/**
 * The parts of one batch of accounts, as four longs each: the payer with the meter and day; the order or the calls; the filters
 * with the quantity; and the units. A row's objects are made only when it is billed, while they fit in the processor's cache.
 */
final class PackedParts {
    static final int LONGS_PER_PART = 4;
    static final int QUANTITY_BITS = Long.SIZE - LineFilters.MAX_FILTERS;

    private static final int DAY_BITS = 5;

    /** An order needs 47 bits until the year 2100, which leaves this many for a part's place in its row. */
    private static final int INDEX_BITS = 16;

    private final long[] longs;
    private final LongIntMap rowByPayer = new LongIntMap();

    /** The parts, by their place in {@link #longs}, row after row. */
    private final int[] places;

    /** Where each row ends in {@link #places}. */
    private int[] ends = new int[16];

    PackedParts(long[] longs) {
        this.longs = longs;
        int[] rows = new int[longs.length / LONGS_PER_PART];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = rowOf(longs[i * LONGS_PER_PART] >>> Integer.SIZE);
            ends[rows[i] + 1]++;
        }
        // Each entry is now its row's start. Filling the row moves it to the end.
        for (int row = 1; row < ends.length; row++) {
            ends[row] += ends[row - 1];
        }
        places = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            places[ends[rows[i]]++] = i * LONGS_PER_PART;
        }
    }

    static long identityOf(int payer, int meter, int day) {
        return (long) payer << Integer.SIZE | (meter + 1L) << DAY_BITS | day;
    }

    private int rowOf(long payer) {
        int row = rowByPayer.get(payer);
        if (row == LongIntMap.ABSENT) {
            row = rowByPayer.size();
            rowByPayer.put(payer, row);
            ends = row + 1 < ends.length ? ends : Arrays.copyOf(ends, 2 * ends.length);
        }
        return row;
    }

    /** A row's parts. Unless they are very many, they are by time already, which makes a later sort quick. */
    List<UsagePart> of(int payer) {
        int row = rowByPayer.get(payer);
        int first = row <= 0 ? 0 : ends[row - 1];
        long[] keys = new long[row == LongIntMap.ABSENT ? 0 : ends[row] - first];
        boolean sorts = keys.length <= 1 << INDEX_BITS;
        for (int i = 0; sorts && i < keys.length; i++) {
            keys[i] = (Math.max(0, longs[places[first + i] + 1]) / 2) << INDEX_BITS | i;
        }
        Arrays.sort(keys);
        List<UsagePart> parts = new ArrayList<>(keys.length);
        for (int i = 0; i < keys.length; i++) {
            parts.add(partAt(places[first + (sorts ? (int) keys[i] & ((1 << INDEX_BITS) - 1) : i)]));
        }
        return parts;
    }

    private UsagePart partAt(int at) {
        long orderOrCalls = longs[at + 1];
        return new UsagePart(
                ((int) longs[at] >>> DAY_BITS) - 1,
                Math.max(0, orderOrCalls) / 2,
                (int) longs[at] & ((1 << DAY_BITS) - 1),
                (int) (longs[at + 2] >>> QUANTITY_BITS),
                orderOrCalls > 0 ? orderOrCalls & 1 : -orderOrCalls,
                longs[at + 2] & ((1L << QUANTITY_BITS) - 1),
                longs[at + 3]);
    }
}
