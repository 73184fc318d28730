package tollbook.job.revise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.common.ProgressListener;
import tollbook.store.ListedSegments;
import tollbook.store.history.LocatedSegment;

/** Shares stored segments among partitions by their ids. Of two partitions, one has the even ids and one the odd. */
final class SegmentPartitioner implements Partitioner {
    // The job repository stores these words, in keys and in names such as "revise:lane1". A restart looks for them.
    private static final String PARTITION = "lane";
    private static final String PARTITION_COUNT = "lanes";

    private final ListedSegments listedSegments;
    private final long runId;
    private final List<LocatedSegment> segments;
    private final ProgressListener listener;

    SegmentPartitioner(
            ListedSegments listedSegments, long runId, List<LocatedSegment> segments, ProgressListener listener) {
        this.listedSegments = listedSegments;
        this.runId = runId;
        this.segments = segments;
        this.listener = listener;
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        for (int index = 0; index < gridSize; index++) {
            partitions.put(
                    PARTITION + (index + 1), new ExecutionContext(Map.of(PARTITION, index, PARTITION_COUNT, gridSize)));
        }
        long totalRecords = countRecords(segments);
        listener.beginPhase("Rating again", totalRecords, totalRecords - countRecords(remainingSegments()));
        return partitions;
    }

    /** Returns the partition's segments, without those that the run revised before a restart. */
    List<LocatedSegment> remainingSegmentsOf(ExecutionContext partition) {
        return remainingSegments().stream()
                .filter(segment ->
                        segment.listed().id() % partition.getInt(PARTITION_COUNT) == partition.getInt(PARTITION))
                .toList();
    }

    private List<LocatedSegment> remainingSegments() {
        Set<Long> revisedIds = listedSegments.idsRevisedBy(runId);
        return segments.stream()
                .filter(segment -> !revisedIds.contains(segment.listed().id()))
                .toList();
    }

    private static long countRecords(List<LocatedSegment> segments) {
        return segments.stream()
                .mapToLong(segment -> segment.listed().records())
                .sum();
    }
}
