package tollbook.job.duplicates;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.common.DurableFiles;
import tollbook.common.ProgressListener;
import tollbook.job.support.RemotePartitioner;
import tollbook.store.ListedSegment;
import tollbook.store.Store;
import tollbook.store.duplicate.BucketRange;
import tollbook.store.segment.SegmentRef;

/** Divides the buckets of answer time into ranges, one for each partition of the compare step. */
final class BucketPartitioner implements RemotePartitioner {
    private static final String FIRST_BUCKET = "first";
    private static final String LAST_BUCKET = "last";

    private final Store store;
    private final long runId;
    private final ProgressListener listener;
    private int reportedRanges;

    BucketPartitioner(Store store, long runId, ProgressListener listener) {
        this.store = store;
        this.runId = runId;
        this.listener = listener;
    }

    static BucketRange rangeOf(ExecutionContext partition) {
        return new BucketRange(partition.getInt(FIRST_BUCKET), partition.getInt(LAST_BUCKET));
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        if (store.runs().get(runId).callsStored()) {
            return partitions;
        }
        List<SegmentRef> segments =
                store.segments().ofRun(runId).stream().map(ListedSegment::ref).toList();
        deleteUnlistedSegments(segments);
        for (BucketRange range : BucketRange.plan(segments, gridSize)) {
            partitions.put(
                    "range" + (partitions.size() + 1),
                    new ExecutionContext(Map.of(FIRST_BUCKET, range.first(), LAST_BUCKET, range.last())));
        }
        reportedRanges = store.comparedRanges().ofRun(runId).size();
        listener.beginPhase(DuplicatesStep.PHASE, partitions.size(), reportedRanges);
        return partitions;
    }

    @Override
    public void reportCommittedWork() {
        int checkedRanges = store.comparedRanges().ofRun(runId).size();
        listener.advance(checkedRanges - reportedRanges, 0);
        reportedRanges = checkedRanges;
    }

    /** Deletes the files that dead workers left. Once the run is stored, housekeeping no longer looks in its folder. */
    private void deleteUnlistedSegments(List<SegmentRef> segments) {
        Set<Path> listed = segments.stream().map(SegmentRef::file).collect(Collectors.toSet());
        DurableFiles.list(store.folder().segmentsOf(runId)).stream()
                .filter(file -> !listed.contains(file) && file.toString().matches(".*\\.seg(\\.partial)?"))
                .forEach(DurableFiles::delete);
    }
}
