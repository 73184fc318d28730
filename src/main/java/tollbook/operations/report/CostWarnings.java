package tollbook.operations.report;

import java.util.BitSet;
import java.util.Optional;
import tollbook.common.Labels;
import tollbook.config.Configuration;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.StoredSegment;

/** Warns of the calls that a run has billed with no cost. */
public final class CostWarnings {
    private CostWarnings() {}

    /** Looks at the run's segments and at those of the assembly that followed it, and reads only their footers. */
    public static Optional<String> ofRun(Store store, Configuration configuration, long runId) {
        if (configuration.suppliers().isEmpty()) {
            return Optional.empty();
        }
        long calls = StoredCalls.of(store).segments(null).stream()
                .filter(segment -> segment.listed().runId() >= runId)
                .mapToLong(segment -> countIn(segment.stored()))
                .sum();
        return calls == 0
                ? Optional.empty()
                : Optional.of(
                        Labels.count(calls, "call") + (calls == 1 ? " has no cost, and is" : " have no cost, and are")
                                + " billed all the same. For the causes: tollbook margin");
    }

    private static int countIn(StoredSegment segment) {
        BitSet rows = SegmentFile.readFooterOf(segment.ref()).rowsWithNoCost().rows();
        rows.andNot(segment.excludedRows());
        return rows.cardinality();
    }
}
