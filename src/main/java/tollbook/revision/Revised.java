package tollbook.revision;

import tollbook.segment.SegmentWriter;
import tollbook.store.Replacement;

/** What revising one segment came to: the rows that no longer count, and the segment that holds them anew. */
public record Revised(Replacement replacement, SegmentWriter.Written written) {}
