package tollbook.store;

import tollbook.call.Tally;
import tollbook.segment.RowSet;

/**
 * Rows of a stored segment that a run holds anew.
 *
 * @param outcomes what those rows had come to
 */
public record Replacement(ListedSegment segment, RowSet rows, Tally outcomes) {}
