package tollbook.cdr.call;

import tollbook.common.ByteSink;

/** Builds a {@link CallBlock} from selected rows of other blocks. Not thread-safe. */
public final class CallBlockBuilder {
    public final CallBlock calls = new CallBlock(CallBlock.MAX_ROWS);

    private final long[][] columns = calls.numericColumns();
    private final ByteSink originalTexts = new ByteSink(0);

    public boolean isFull() {
        return calls.rows == calls.capacity();
    }

    public void clear() {
        calls.clear();
        originalTexts.clear();
    }

    /** Copies a row, with its fingerprint and original text, and returns its row number in the new block. */
    public int add(CallBlock source, int row) {
        int newRow = calls.rows++;
        long[][] sourceColumns = source.numericColumns();
        for (int column = 0; column < columns.length; column++) {
            columns[column][newRow] = sourceColumns[column][row];
        }
        calls.callId.add(source.callId.bytes(), source.callId.start(row), source.callId.end(row));
        calls.trunk.add(source.trunk.bytes(), source.trunk.start(row), source.trunk.end(row));
        calls.supplier.copy(newRow, source.supplier, row);
        calls.presetOutcome[newRow] = source.presetOutcome[row];
        System.arraycopy(source.fingerprints, 2 * row, calls.fingerprints, 2 * newRow, 2);
        calls.recordNumber[newRow] = source.recordNumber[row];
        calls.lineNumber[newRow] = source.lineNumber[row];
        calls.sourceStart[newRow] = originalTexts.size();
        calls.sourceEnd[newRow] = originalTexts
                .put(source.source, source.sourceStart[row], source.sourceEnd[row])
                .size();
        calls.source = originalTexts.array();
        if (source.isPart(row)) {
            calls.hasParts = true;
            calls.parts.copy(newRow, source.parts, row);
        } else {
            calls.parts.setNone(newRow);
        }
        return newRow;
    }
}
