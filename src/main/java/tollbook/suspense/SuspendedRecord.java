package tollbook.suspense;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import tollbook.call.CallBlock;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.history.StoredCalls;

/** One suspended record, for a person to read. Its time and duration may be {@link CallBlock#UNREADABLE}. */
public record SuspendedRecord(
        String file, long record, String callId, long answerMillis, long durationMillis, Cause cause, String original) {
    /** One page of the records meant, in the order in which they were read. No more is read than it needs. */
    public static List<SuspendedRecord> page(StoredCalls stored, Selection selection, long skipped, int most) {
        List<SuspendedRecord> page = new ArrayList<>();
        AtomicLong seen = new AtomicLong();
        StoredBlock reader = new StoredBlock(stored.ledgers());
        for (Iterator<Piece> pieces = selection.piecesIn(stored).iterator(); pieces.hasNext() && page.size() < most; ) {
            reader.visit(
                    pieces.next(),
                    block -> selection.forEachRow(block, row -> {
                        if (seen.incrementAndGet() > skipped && page.size() < most) {
                            CallBlock calls = block.calls();
                            page.add(new SuspendedRecord(
                                    block.piece().file().name(),
                                    block.recordNumber(row),
                                    calls.callId.text(row),
                                    calls.answerMillis[row],
                                    calls.durationMillis[row],
                                    Cause.of(block, row),
                                    block.original(row)));
                        }
                    }));
        }
        return page;
    }
}
