package tollbook.operations.assembly;

import java.util.Comparator;
import java.util.List;
import tollbook.cdr.assembly.AssembledRecord;
import tollbook.cdr.assembly.CallGroup;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredCalls;

/** The stored records of one call, for an explanation. */
public final class CallParts {
    /**
     * One record of the call.
     *
     * @param row its row in the segment
     * @param result what assembly makes of it, with the reason
     */
    public record Member(LocatedSegment segment, int row, AssembledRecord result) {}

    private CallParts() {}

    /** The records of the same call as a stored record, that one included. Empty if it is the only one. */
    public static List<Member> of(StoredCalls stored, LocatedSegment segment, int row) {

        PartSearch search = new PartSearch(stored, 1);
        List<AssembledRecord> records = search.groupOf(segment.listed().id(), row)
                .map(CallGroup::assemble)
                .orElse(List.of());
        return records.size() < 2
                ? List.of()
                : records.stream()
                        .sorted(Comparator.comparingLong(record -> record.part().startMillis))
                        .map(record ->
                                new Member(search.segmentOf(record.part()), PartSegment.rowOf(record.part()), record))
                        .toList();
    }
}
