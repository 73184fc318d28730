package tollbook.operations.revision;

import tollbook.store.RowReplacement;
import tollbook.store.segment.SegmentWriter;

/** What revising one segment came to: the rows that no longer count, and the segment that holds them anew. */
public record SegmentRevision(RowReplacement replacement, SegmentWriter.WrittenSegment written) {}
