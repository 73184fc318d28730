package tollbook.rating.result;

import java.util.BitSet;

/**
 * The results of rating a {@code CallBlock}. Each array has an entry for each row of that block. The arrays are public
 * because the hot loops index them directly. Not thread-safe.
 */
public final class RatedBlock {
    /** Stands for a period or a distance that the record does not have. */
    public static final long NONE = 0;

    /** The outcome and kind of each call, packed by {@link RatingDecision}. */
    public final long[] decision;
    /** The billing period, as a month number of {@code Days}, or {@link #NONE} if the time could not be read. */
    public final long[] period;
    /** Who pays: an index into {@link RatingDictionary#lines} for retail, or a {@link RatingDictionary#accessPayer}. */
    public final long[] payer;
    /** The miles between the rate centers plus one, so that 0 miles differs from {@link #NONE}. */
    public final long[] milesPlusOne;
    /** The duration rounded up to the rate's increments, or 0 if the call is not priced by time. */
    public final long[] billedSeconds;

    /** Packed by {@link CallCost}, which should be asked for it: the entry is valid only if the row names a supplier. */
    public final long[] cost;

    /** The calls that should have a cost and have none. Set by rating, and only if suppliers.csv has rows. */
    public final BitSet rowsWithNoCost = new BitSet();

    public final ChargeColumns retail;
    public final ChargeColumns access;

    public RatedBlock(int capacity) {
        decision = new long[capacity];
        period = new long[capacity];
        payer = new long[capacity];
        milesPlusOne = new long[capacity];
        billedSeconds = new long[capacity];
        cost = new long[capacity];
        retail = new ChargeColumns(capacity);
        access = new ChargeColumns(capacity);
    }
}
