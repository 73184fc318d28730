package tollbook.store.segment;

import java.util.BitSet;
import tollbook.cdr.parse.InputSpan;
import tollbook.common.ByteSink;

/** A rated block, ready to go into a segment. It is the item of the batch step, and is filled again and again. */
public final class EncodedBlock {
    final ByteSink bytes;
    final long[] fingerprints;
    /** Each row's time bucket, or {@link DuplicateKeys#NO_BUCKET} for a bad record. */
    final int[] buckets;

    final byte[] outcomes;
    final RecordSummary summary = new RecordSummary();
    InputSpan span = InputSpan.NONE;
    int rows;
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

    /** Notes periods whose bills change though no call of this block is in them, as it replaces some that were. */
    public void addChangedPeriods(BitSet periods) {
        summary.changedPeriods.or(periods);
    }
}
