package tollbook.job.revise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.StoreFixture;
import tollbook.store.history.LocatedSegment;
import tollbook.testing.RecordingListener;

/** How stored segments are shared out for revision. */
class SegmentPartitionerTest {
    @Test
    void eachSegmentThatIsNotRevisedYetIsInExactlyOnePartition(@TempDir Path folder) throws IOException {
        try (StoreFixture fixture = new StoreFixture(folder)) {
            for (int day = 11; day <= 14; day++) {
                fixture.rate(day + ".csv", day + ",2026-11-" + day + "T15:00:00Z,300,3045380100,2125550100\n");
            }
            List<LocatedSegment> segments = fixture.calls().segments(null);
            Run run = new Run(5, JobRequest.of(JobRequest.Kind.RERATE, null), "config", "dictionary", false, false);
            fixture.store.runs().add(run);
            fixture.store.segments().markUnchanged(run.id(), segments.get(0).listed());
            RecordingListener listener = new RecordingListener();
            SegmentPartitioner partitioner =
                    new SegmentPartitioner(fixture.store.segments(), run.id(), segments, listener);

            Map<String, ExecutionContext> partitions = partitioner.partition(2);

            assertThat(partitions).containsOnlyKeys("lane1", "lane2");
            assertThat(partitions.values())
                    .map(partitioner::remainingSegmentsOf)
                    .noneMatch(List::isEmpty);
            assertThat(partitions.values())
                    .flatMap(partitioner::remainingSegmentsOf)
                    .containsExactlyInAnyOrderElementsOf(segments.subList(1, 4));
            assertThat(listener.phases).containsExactly("Rating again 1 of 4");
        }
    }
}
