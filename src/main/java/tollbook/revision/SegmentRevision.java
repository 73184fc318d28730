package tollbook.revision;

import tollbook.segment.SegmentWriter;
import tollbook.store.RowReplacement;

/** What revising one segment came to: the rows that no longer count, and the segment that holds them anew. */
public record SegmentRevision(RowReplacement replacement, SegmentWriter.WrittenSegment written) {}
