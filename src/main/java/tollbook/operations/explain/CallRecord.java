package tollbook.operations.explain;

import tollbook.cdr.call.CallBlock;
import tollbook.common.Bytes;
import tollbook.store.history.StoredBlock;

/**
 * One call to explain, either stored or typed in for a quote. Its telephone numbers and attributes are packed into
 * longs, as in a {@link CallBlock}.
 */
public record CallRecord(
        long answerMillis,
        long durationMillis,
        long calling,
        long called,
        long billed,
        long lrn,
        long attributes,
        String trunk,
        String supplier) {
    static CallRecord of(StoredBlock block, int row) {
        CallBlock calls = block.calls();
        return new CallRecord(
                calls.answerMillis[row],
                calls.durationMillis[row],
                calls.calling[row],
                block.reachedNumber(row),
                calls.billed[row],
                calls.lrn[row],
                calls.attributes[row],
                calls.trunk.text(row),
                calls.supplier.nameAt(row));
    }

    public CallRecord carriedBy(String otherSupplier) {
        return new CallRecord(
                answerMillis, durationMillis, calling, called, billed, lrn, attributes, trunk, otherSupplier);
    }

    CallBlock toBlock() {
        CallBlock block = new CallBlock(1);
        block.rows = 1;
        block.answerMillis[0] = answerMillis;
        block.durationMillis[0] = durationMillis;
        block.calling[0] = calling;
        block.called[0] = called;
        block.billed[0] = billed;
        block.lrn[0] = lrn;
        block.attributes[0] = attributes;
        block.callId.fillBlank(1);
        block.trunk.add(Bytes.paddedUtf8(trunk), 0, Bytes.utf8(trunk).length);
        block.supplier.set(0, supplier);
        return block;
    }
}
