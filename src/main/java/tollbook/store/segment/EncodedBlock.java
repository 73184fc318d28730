package tollbook.store.segment;

import java.util.BitSet;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.ByteSink;

/**
 * A rated block in its stored form, ready to go into a segment. It is the item of the rating step, and each instance is
 * reused for many blocks.
 */
public final class EncodedBlock {
    /** The records section, which is {@link #recordsLength} bytes long, and then the charges section. */
    final ByteSink bytes;

    /** The two halves of each row's duplicate key. */
    final long[] fingerprints;
    /** Each row's time bucket, or {@link DuplicateKeys#NO_BUCKET} for a record that was not read as a call. */
    final int[] buckets;

    final byte[] outcomes;
    /** Both are empty unless the block has parts of calls. */
    final ByteSink partKeys = new ByteSink(0);

    final ByteSink partFacts = new ByteSink(0);

    /** The time in which other records of the parts' calls could lie. */
    long firstPartMillis;

    long lastPartMillis;

    final BitSet rowsWithNoCost = new BitSet();
    final RecordSummary summary = new RecordSummary();
    InputSpan span = InputSpan.NONE;
    int rows;
    boolean endsMidLine;
    int recordsLength;
    int recordsChecksum;
    int chargesChecksum;

    public EncodedBlock(int capacity) {
        bytes = new ByteSink(capacity * 56 + 256);
        fingerprints = new long[2 * capacity];
        buckets = new int[capacity];
        outcomes = new byte[capacity];
    }

    public InputSpan span() {
        return span;
    }

    int chargesLength() {
        return bytes.size() - recordsLength;
    }

    public int rows() {
        return rows;
    }
}
