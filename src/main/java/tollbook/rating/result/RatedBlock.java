package tollbook.rating.result;

/** The results for a {@code CallBlock}, row for row. The arrays are open because the hot loops index them directly. */
public final class RatedBlock {
    /** Stands for a period or a distance that the record does not have. */
    public static final long NONE = 0;

    /** See {@link RatingDecision}. */
    public final long[] decision;
    /** The billing month as {@code Days} counts months, or {@link #NONE} if the time could not be read. */
    public final long[] period;
    /** For a rated call, an index into {@link RatingDictionary#lines}; for access, a {@link RatingDictionary#accessPayer}. */
    public final long[] payer;
    /** The distance plus one, or {@link #NONE}. */
    public final long[] milesPlusOne;
    /** 0 where time is not what is billed. */
    public final long[] billedSeconds;

    public final ChargeColumns retail;
    public final ChargeColumns access;

    public RatedBlock(int capacity) {
        decision = new long[capacity];
        period = new long[capacity];
        payer = new long[capacity];
        milesPlusOne = new long[capacity];
        billedSeconds = new long[capacity];
        retail = new ChargeColumns(capacity);
        access = new ChargeColumns(capacity);
    }
}
