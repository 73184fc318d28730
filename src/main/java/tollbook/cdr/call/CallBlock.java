package tollbook.cdr.call;

/**
 * A block of call records, with one array for each field and one <em>row</em> (array index) for each record. The same
 * block is cleared and filled again, so reading allocates nothing for a record. The arrays are public because the hot
 * loops index them directly. Not thread-safe.
 */
public final class CallBlock {
    /** Small enough that a block, its input text and its results stay in one core's cache. */
    public static final int MAX_ROWS = 2048;

    /** Stands in the time and duration columns for a value that could not be read. */
    public static final long UNREADABLE = -1;

    public static final long MAX_DURATION_MILLIS = 7 * 24 * 3_600_000L;

    public final TextColumn callId;
    public final long[] answerMillis;
    public final long[] durationMillis;
    /** The calling number. All four numbers are packed {@code PhoneNumber} values. */
    public final long[] calling;

    public final long[] called;
    /** The number that pays, if the record names one. */
    public final long[] billed;
    /** The location routing number of a called number that has been ported. */
    public final long[] lrn;

    /** The service, direction, carrier code and other small fields, packed by {@link CallAttributes}. */
    public final long[] attributes;

    public final TextColumn trunk;

    /** Who carried the call. It is no part of the fingerprint, and never changes what the customer pays. */
    public final SupplierColumn supplier;
    /** The ordinal of an {@link Outcome} that is known before rating, such as a bad time, or 0 if the rater decides. */
    public final byte[] presetOutcome;

    /** Each record's original text is {@code source[sourceStart, sourceEnd)}, until the next block is read. */
    public byte[] source = new byte[0];

    public final int[] sourceStart;
    public final int[] sourceEnd;
    /** The line on which each record starts, counted from 0 at the start of the block. */
    public final int[] sourceLine;

    /** Each row's 128-bit {@link Fingerprints fingerprint}, at indexes {@code 2 * row} and {@code 2 * row + 1}. */
    public final long[] fingerprints;

    /**
     * The record's position in its file. This and {@link #lineNumber} are set only for stored records, and are 0 when a
     * file is first read.
     */
    public final long[] recordNumber;

    public final long[] lineNumber;

    /** Valid only if {@link #hasParts}. */
    public final PartColumns parts;

    /** Whether any record may be one of several of its call. */
    public boolean hasParts;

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
        supplier = new SupplierColumn(capacity);
        presetOutcome = new byte[capacity];
        sourceStart = new int[capacity];
        sourceEnd = new int[capacity];
        sourceLine = new int[capacity];
        fingerprints = new long[2 * capacity];
        recordNumber = new long[capacity];
        lineNumber = new long[capacity];
        parts = new PartColumns(capacity);
    }

    public int capacity() {
        return presetOutcome.length;
    }

    public void clear() {
        rows = 0;
        hasParts = false;
        callId.clear();
        trunk.clear();
        supplier.clear();
        parts.supplier.clear();
    }

    /** Presets a record's outcome, unless it has one already: a record with several faults reports the first. */
    public void setOutcomeIfAbsent(int row, Outcome outcome) {
        presetOutcome[row] = presetOutcome[row] == 0 ? (byte) outcome.ordinal() : presetOutcome[row];
    }

    /** The numeric fields of the calls, in the order in which they are stored. */
    public long[][] numericColumns() {
        return new long[][] {answerMillis, durationMillis, calling, called, billed, lrn, attributes};
    }

    public boolean isPart(int row) {
        return hasParts && parts.kind[row] != 0;
    }

    /** Whether other records of its call have changed the record's time, numbers or supplier. */
    public boolean isAssembled(int row) {
        return isPart(row)
                && (answerMillis[row] != parts.answerMillis[row]
                        || durationMillis[row] != parts.durationMillis[row]
                        || calling[row] != parts.calling[row]
                        || called[row] != parts.called[row]
                        || billed[row] != parts.billed[row]
                        || !supplier.nameAt(row).equals(parts.supplier.nameAt(row)));
    }
}
