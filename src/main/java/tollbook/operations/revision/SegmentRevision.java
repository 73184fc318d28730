package tollbook.operations.revision;

import tollbook.store.RowReplacement;
import tollbook.store.segment.SegmentWriter;

/** The result of revising one segment: its rows that are replaced, and the new segment that holds their new results. */
public record SegmentRevision(RowReplacement replacement, SegmentWriter.WrittenSegment written) {}
