package tollbook.job.rate;

import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.common.DurableFiles;
import tollbook.common.ProgressListener;
import tollbook.job.support.RemotePartitioner;
import tollbook.operations.intake.PartitionPlanner;
import tollbook.store.ListedSegments;
import tollbook.store.Store;

/**
 * Gives Spring Batch the partitions that {@link PartitionPlanner} cut when the run began. It ignores the grid size, so a
 * restart has the same partitions whatever its number of threads.
 */
final class FilePartitioner implements RemotePartitioner {
    /** The job repository stores this word, in keys and in names such as "rate:lane1". A restart looks for it. */
    private static final String PARTITION = "lane";

    private final Store store;
    private final RunInput input;
    private final ProgressListener listener;
    private ListedSegments.InputSize reported = new ListedSegments.InputSize(0, 0);

    FilePartitioner(Store store, RunInput input, ProgressListener listener) {
        this.store = store;
        this.input = input;
        this.listener = listener;
    }

    static int numberOf(ExecutionContext partition) {
        return partition.getInt(PARTITION);
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        for (int number : input.partsByPartition().keySet()) {
            partitions.put(PARTITION + number, new ExecutionContext(Map.of(PARTITION, number)));
        }
        reported = store.segments().inputSizeOf(input.runId());
        DurableFiles.createFolder(store.folder().segmentsOf(input.runId()));
        listener.beginPhase("Rating", input.totalBytes(), reported.bytes());
        return partitions;
    }

    @Override
    public void reportCommittedWork() {
        ListedSegments.InputSize committed = store.segments().inputSizeOf(input.runId());
        listener.advance(committed.bytes() - reported.bytes(), committed.records() - reported.records());
        reported = committed;
    }
}
