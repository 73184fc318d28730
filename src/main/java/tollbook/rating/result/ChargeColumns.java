package tollbook.rating.result;

import java.util.Arrays;

/**
 * The charges of a block's calls, with one array for each attribute. A call may have no charge, or several: its peak
 * minutes, its off-peak minutes and a surcharge, say. Not thread-safe.
 */
public final class ChargeColumns {
    /** The row of each charge's call. Rows never decrease, so a call's charges are next to each other. */
    public long[] row;

    /**
     * A copy of the call's {@link RatedBlock#period}, as {@link #payer} is of its payer, so that billing needs only
     * these arrays.
     */
    public long[] period;

    public long[] payer;
    /** An index into the {@link RatingDictionary}'s retail meters or access meters. */
    public long[] meter;
    /** Seconds or calls for retail; milliseconds or queries for access. */
    public long[] quantity;
    /** The amount, in {@code Money} units. It is 0 for access, which is priced by the month. */
    public long[] units;

    public int count;

    public ChargeColumns(int capacity) {
        row = new long[capacity];
        period = new long[capacity];
        payer = new long[capacity];
        meter = new long[capacity];
        quantity = new long[capacity];
        units = new long[capacity];
    }

    /** Adds a charge to a call. The call's period and payer must already be set in the block. */
    public void add(RatedBlock block, int callRow, int meterId, long addedQuantity, long addedUnits) {
        int at = count;
        if (at == row.length) {
            ensureCapacity(at + 1);
        }
        row[at] = callRow;
        period[at] = block.period[callRow];
        payer[at] = block.payer[callRow];
        meter[at] = meterId;
        quantity[at] = addedQuantity;
        units[at] = addedUnits;
        count = at + 1;
    }

    public void ensureCapacity(int needed) {
        if (needed > row.length) {
            int capacity = Math.max(needed, row.length * 2);
            row = Arrays.copyOf(row, capacity);
            period = Arrays.copyOf(period, capacity);
            payer = Arrays.copyOf(payer, capacity);
            meter = Arrays.copyOf(meter, capacity);
            quantity = Arrays.copyOf(quantity, capacity);
            units = Arrays.copyOf(units, capacity);
        }
    }

    /** Whether there is a charge at this index, and it belongs to the call in this row. */
    public boolean belongsToCall(int index, int callRow) {
        return index < count && row[index] == callRow;
    }
}
