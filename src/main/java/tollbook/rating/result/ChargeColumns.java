package tollbook.rating.result;

import java.util.Arrays;

/**
 * The parts of a block's calls that billing adds up, in columns. A call may have none, or several: its peak minutes,
 * its off-peak minutes, a surcharge.
 */
public final class ChargeColumns {
    /** The row of the call, in rising order. */
    public long[] row;

    public long[] period;
    public long[] payer;
    /** An index into the ledger's meters, retail or access. */
    public long[] meter;
    /** Seconds or calls for retail; milliseconds or queries for access. */
    public long[] quantity;
    /** Money units. Access has none, as it is priced by the month. */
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

    /** Adds a part of a call whose period and payer are already in the block. */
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

    /** Whether there is a charge at an index, and it is part of this call. */
    public boolean belongsToCall(int index, int callRow) {
        return index < count && row[index] == callRow;
    }
}
