package tollbook.store;

import tollbook.cdr.call.OutcomeTally;
import tollbook.store.segment.RowSet;

/**
 * Rows of a stored segment that a run replaces with new results.
 *
 * @param previousOutcomes the outcomes that the rows had, which are subtracted from their file's counts
 */
public record RowReplacement(ListedSegment segment, RowSet rows, OutcomeTally previousOutcomes) {}
