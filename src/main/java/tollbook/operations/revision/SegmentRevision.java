package tollbook.operations.revision;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.Parallel;
import tollbook.store.ListedSegments;
import tollbook.store.RowReplacement;
import tollbook.store.history.LocatedSegment;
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

    /**
     * Revises segments in parallel, and returns the revisions in the order of their segments.
     *
     * @param fileOf gives the file to write for a segment's id
     */
    public static List<SegmentRevision> writeAll(
            List<LocatedSegment> segments, int threads, Supplier<SegmentReviser> revisers, LongFunction<Path> fileOf) {
        Map<Long, SegmentRevision> bySegment = new ConcurrentHashMap<>();
        Parallel.forEach(segments, threads, revisers, (reviser, segment) -> {
            long id = segment.listed().id();
            reviser.revise(segment, fileOf.apply(id)).ifPresent(revision -> bySegment.put(id, revision));
        });
        return segments.stream()
                .map(segment -> bySegment.get(segment.listed().id()))
                .flatMap(Stream::ofNullable)
                .toList();
    }
}
