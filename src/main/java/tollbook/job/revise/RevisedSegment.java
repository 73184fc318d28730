package tollbook.job.revise;

import java.util.Optional;
import tollbook.operations.revision.SegmentRevision;
import tollbook.store.ListedSegment;

/**
 * A stored segment that the revise step has gone through.
 *
 * @param revision its records whose result changed, in a new segment; empty if none did
 */
record RevisedSegment(ListedSegment original, Optional<SegmentRevision> revision) {}
