package tollbook.store;

import tollbook.cdr.call.OutcomeTally;
import tollbook.store.segment.RowSet;

/**
 * Rows of a stored segment that a run replaces with new results.
 *
 * @param previousOutcomes the outcomes that the rows had, which are subtracted from their file's counts
 * @param costsOnly whether the new results differ only in what the calls cost us
 */
public record RowReplacement(ListedSegment segment, RowSet rows, OutcomeTally previousOutcomes, boolean costsOnly) {
    public RowReplacement(ListedSegment segment, RowSet rows, OutcomeTally previousOutcomes) {
        this(segment, rows, previousOutcomes, false);
    }
}
