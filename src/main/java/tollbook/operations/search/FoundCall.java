package tollbook.operations.search;

import java.util.ArrayList;
import java.util.List;
import tollbook.common.UsageException;
import tollbook.operations.explain.StoredCall;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatingDecision;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/** A stored record that a search found, with the position at which it can be found again. */
public record FoundCall(RecordPosition position, String callId, StoredCall call, boolean isAccess) {
    /** Reads the record at a position, or throws a usage error if no record is there. */
    public static FoundCall at(StoredCalls stored, RecordPosition position) {
        List<LocatedSegment> segments = stored.segments(null).stream()
                .filter(segment -> segment.listed().id() == position.segmentId())
                .toList();
        List<FoundCall> found = new ArrayList<>();
        stored.forEachBlock(
                segments,
                block -> block.forEachRow(null, row -> {
                    if (block.rowInSegment(row) == position.row()) {
                        found.add(of(block, row));
                    }
                }));
        if (found.isEmpty()) {
            throw new UsageException("No record is stored there. It may have been rated again; look for it by its id.");
        }
        return found.get(0);
    }

    static FoundCall of(StoredBlock block, int row) {
        return new FoundCall(
                new RecordPosition(block.segment().listed().id(), block.rowInSegment(row)),
                block.calls().callId.text(row),
                StoredCall.of(block, row),
                RatingDecision.callClass(block.rated().decision[row]) == CallClass.ACCESS);
    }
}
