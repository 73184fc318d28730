package tollbook.cdr.call;

/**
 * A few thousand records as they were read, in columns that are filled again for each block. The arrays are open
 * because the hot loops index them directly. For one thread.
 */
public final class CallBlock {
    /** Small enough that a block's columns, input and output stay in a core's own cache. */
    public static final int MAX_ROWS = 2048;

    /** Stands in the time and duration columns for a value that could not be read. */
    public static final long UNREADABLE = -1;

    public static final long MAX_DURATION_MILLIS = 7 * 24 * 3_600_000L;

    public final TextColumn callId;
    public final long[] answerMillis;
    public final long[] durationMillis;
    /** This and the next three hold {@code PhoneNumber} values. */
    public final long[] calling;

    public final long[] called;
    public final long[] billed;
    /** The location routing number of a called number that has been ported. */
    public final long[] lrn;

    /** See {@link CallAttributes}. */
    public final long[] attributes;

    public final TextColumn trunk;
    /** The ordinal of an {@link Outcome} that the reader has already settled, or 0 for the rater to decide. */
    public final byte[] presetOutcome;

    /** Each record's original text is {@code source[sourceStart, sourceEnd)}, until the next block is read. */
    public byte[] source = new byte[0];

    public final int[] sourceStart;
    public final int[] sourceEnd;
    /** The line on which each record starts, counted from 0 at the start of the block. */
    public final int[] sourceLine;

    /** The two halves of each row's {@link Fingerprints fingerprint}, at twice the row and just after. */
    public final long[] fingerprints;

    /** For a record that is rated again, its place and its line in its file. Both are 0 when it is first read. */
    public final long[] recordNumber;

    public final long[] lineNumber;

    public int rows;

    public CallBlock(int capacity) {
        callId = new TextColumn(capacity);
        answerMillis = new long[capacity];
        durationMillis = new long[capacity];
        calling = new long[capacity];
        called = new long[capacity];
        billed = new long[capacity];
        lrn = new long[capacity];
        attributes = new long[capacity];
        trunk = new TextColumn(capacity);
        presetOutcome = new byte[capacity];
        sourceStart = new int[capacity];
        sourceEnd = new int[capacity];
        sourceLine = new int[capacity];
        fingerprints = new long[2 * capacity];
        recordNumber = new long[capacity];
        lineNumber = new long[capacity];
    }

    public int capacity() {
        return presetOutcome.length;
    }

    public void clear() {
        rows = 0;
        callId.clear();
        trunk.clear();
    }

    /** Gives a record an outcome, unless it has one already. */
    public void setOutcomeIfAbsent(int row, Outcome outcome) {
        presetOutcome[row] = presetOutcome[row] == 0 ? (byte) outcome.ordinal() : presetOutcome[row];
    }

    /** The columns of numbers that say what the calls are, in the order in which they are stored. */
    public long[][] numericColumns() {
        return new long[][] {answerMillis, durationMillis, calling, called, billed, lrn, attributes};
    }
}
