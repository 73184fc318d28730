package tollbook.job.rate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tollbook.config.Settings;
import tollbook.store.DataFolder;
import tollbook.store.FilePart;
import tollbook.store.Store;
import tollbook.testing.RecordingListener;

/** The partitions of the rate step, as Spring Batch stores them. */
class FilePartitionerTest {
    @Test
    void aRestartWithMoreThreadsHasThePartitionsThatTheRunBeganWith(@TempDir Path folder) {
        SortedMap<Integer, List<FilePart>> parts = new TreeMap<>(Map.of(
                1, List.of(new FilePart(1, 100, 700, 1)),
                2, List.of(new FilePart(1, 700, 900, 2), new FilePart(2, 100, 500, 2))));
        RecordingListener listener = new RecordingListener();
        try (Store store = Store.openForJob(new DataFolder(folder), new Settings.DatabaseSettings("", "", ""), 2)) {
            Map<String, ExecutionContext> partitions =
                    new FilePartitioner(store, new RunInput(1, Map.of(), parts), listener).partition(16);

            // Released data folders hold these names, and a restart matches its partitions by them.
            assertThat(partitions).containsOnlyKeys("lane1", "lane2");
            assertThat(partitions.get("lane2").getInt("lane")).isEqualTo(2);
            assertThat(listener.phases).containsExactly("Rating 0 of 1200");
        }
    }
}
