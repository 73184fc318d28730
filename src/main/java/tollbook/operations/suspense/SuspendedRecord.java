package tollbook.operations.suspense;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import tollbook.cdr.call.CallBlock;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** One suspended record, as it is shown to an operator. Its time and duration may be {@link CallBlock#UNREADABLE}. */
public record SuspendedRecord(
        String file,
        long recordNumber,
        String callId,
        long answerMillis,
        long durationMillis,
        SuspenseCause cause,
        String originalText) {
    /**
     * One page of the selected records, in the order in which they were read. No further segment is opened once the
     * page is full.
     */
    public static List<SuspendedRecord> page(StoredCalls stored, SuspenseSelection selection, long offset, int limit) {
        List<SuspendedRecord> page = new ArrayList<>();
        AtomicLong seen = new AtomicLong();
        StoredBlock reader = new StoredBlock(stored.dictionaries());
        for (LocatedSegment segment : selection.candidateSegments(stored)) {
            if (page.size() >= limit) {
                break;
            }
            reader.visit(
                    segment,
                    block -> selection.forEachRow(block, row -> {
                        if (seen.incrementAndGet() > offset && page.size() < limit) {
                            page.add(of(block, row));
                        }
                    }));
        }
        return page;
    }

    private static SuspendedRecord of(StoredBlock block, int row) {
        CallBlock calls = block.calls();
        return new SuspendedRecord(
                block.segment().file().name(),
                block.recordNumber(row),
                calls.callId.text(row),
                calls.answerMillis[row],
                calls.durationMillis[row],
                SuspenseCause.of(block, row),
                block.originalText(row));
    }
}
