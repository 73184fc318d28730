package tollbook.job.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.ProgressCounter;
import tollbook.testing.RecordingListener;

/** The two ways to ask for a stop, and what a tasklet then sees. */
class StopSignalTest {
    private final StopSignal stop = new StopSignal();

    @Test
    void aFileFromAnotherProcessRequestsAStop(@TempDir Path folder) throws IOException {
        StopSignal otherJob = new StopSignal();
        otherJob.watchFile(folder.resolve("stop-8"));
        stop.watchFile(Files.createFile(folder.resolve("stop-7")));
        assertThat(stop.isRequested()).isTrue();
        assertThat(otherJob.isRequested()).isFalse();
    }

    @Test
    void progressThrowsOnlyAfterAStop() {
        RecordingListener listener = new RecordingListener();
        ProgressCounter progress = stop.stoppableProgress(listener);
        progress.advance(3);
        stop.request();
        assertThatThrownBy(() -> progress.advance(1)).isInstanceOf(StopSignal.StoppedException.class);
        assertThat(listener.doneUnits).hasValue(4);
    }
}
