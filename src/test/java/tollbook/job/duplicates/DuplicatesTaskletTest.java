package tollbook.job.duplicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.ProgressCounter;
import tollbook.common.StorageException;
import tollbook.operations.Auditor;
import tollbook.operations.books.RevisionEntries;
import tollbook.store.JobRequest;
import tollbook.store.Run;
import tollbook.store.Store;
import tollbook.store.StoreFixture;
import tollbook.testing.RecordingListener;

/** The last check before a run's calls count. */
class DuplicatesTaskletTest {
    @Test
    void aRunWithAFileThatIsNotWhollyStoredDoesNotCount(@TempDir Path folder) throws IOException {
        try (StoreFixture fixture = new StoreFixture(folder)) {
            Store store = fixture.store;
            Path file = fixture.write("a.csv", "first,2026-11-17T15:00:00Z,300,3045380100,2125550100\n");
            Run run = new Run(1, JobRequest.of(JobRequest.Kind.RATE, null), "config", "dictionary", false, false);
            store.runs().add(run);
            store.files().add(run.id(), fixture.examine(file).accepted(), List.of());
            DuplicatesTasklet tasklet = new DuplicatesTasklet(
                    store,
                    run,
                    new DuplicateSearch(store, 1, ProgressCounter.NONE),
                    new RunCommitter(
                            store,
                            new Auditor(store, "test", "config"),
                            new RevisionEntries(
                                    store,
                                    StoreFixture.configuration(StoreFixture.FIRST_LINE)
                                            .configuration())),
                    new RecordingListener());

            assertThatThrownBy(() -> tasklet.execute(null, null))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("a.csv was stored, so none of this job's calls count");
            assertThat(store.runs().get(run.id()).callsStored()).isFalse();
        }
    }
}
