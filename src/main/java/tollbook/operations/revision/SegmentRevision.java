package tollbook.operations.revision;

import org.jspecify.annotations.Nullable;
import tollbook.store.ListedSegments;
import tollbook.store.RowReplacement;
import tollbook.store.segment.SegmentWriter;

/**
 * The result of revising one segment.
 *
 * @param written the new segment that holds the new results, or null if the replaced rows are withdrawn
 */
public record SegmentRevision(RowReplacement replacement, SegmentWriter.@Nullable WrittenSegment written) {
    /** Lists the revision in the database. It takes effect when the run is stored. */
    public void list(ListedSegments segments, long runId) {
        if (written == null) {
            segments.markReplaced(runId, replacement);
        } else {
            segments.addRevision(runId, replacement, written);
        }
    }
}
