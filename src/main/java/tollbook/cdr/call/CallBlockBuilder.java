package tollbook.cdr.call;

import tollbook.common.ByteSink;

/** A block that is filled with rows of other blocks. For one thread. */
public final class CallBlockBuilder {
    public final CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);

    private final long[][] columns = calls.numericColumns();
    private final ByteSink originals = new ByteSink(0);

    public boolean isFull() {
        return calls.rows == calls.capacity();
    }

    public void clear() {
        calls.clear();
        originals.clear();
    }

    /** Copies a row with all that the block knows of it, and returns where to. */
    public int add(CallBlock from, int row) {
        int to = calls.rows++;
        long[][] fromColumns = from.numericColumns();
        for (int column = 0; column < columns.length; column++) {
            columns[column][to] = fromColumns[column][row];
        }
        calls.callId.add(from.callId.bytes(), from.callId.start(row), from.callId.end(row));
        calls.trunk.add(from.trunk.bytes(), from.trunk.start(row), from.trunk.end(row));
        calls.presetOutcome[to] = from.presetOutcome[row];
        System.arraycopy(from.fingerprints, 2 * row, calls.fingerprints, 2 * to, 2);
        calls.recordNumber[to] = from.recordNumber[row];
        calls.lineNumber[to] = from.lineNumber[row];
        calls.sourceStart[to] = originals.size();
        calls.sourceEnd[to] = originals
                .put(from.source, from.sourceStart[row], from.sourceEnd[row])
                .size();
        calls.source = originals.array();
        return to;
    }
}
