package tollbook.store;

import tollbook.cdr.call.OutcomeTally;
import tollbook.store.segment.RowSet;

/**
 * Rows of a stored segment that a run holds anew.
 *
 * @param previousOutcomes what those rows had come to
 */
public record RowReplacement(ListedSegment segment, RowSet rows, OutcomeTally previousOutcomes) {}
