package tollbook.job.support;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.StepExecution;
import tollbook.common.ProgressCounter;
import tollbook.common.ProgressListener;

/**
 * Asks a job to stop at its next commit. Ctrl-C and SIGTERM call {@link #request}. {@code tollbook jobs stop} runs in
 * another process, so it leaves a file that this class looks for.
 */
public final class StopSignal {
    private static final long FILE_CHECK_INTERVAL_NANOS = 50_000_000;

    private volatile boolean requested;
    private volatile @Nullable Path requestFile;
    private volatile long lastFileCheckNanos = System.nanoTime() - FILE_CHECK_INTERVAL_NANOS;

    /** Ends a tasklet early. A tasklet commits only at its end, so it has no commit to stop at. */
    public static final class StoppedException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public void request() {
        requested = true;
    }

    /** From now on, a stop is also requested as soon as this file exists. */
    public void watchFile(Path file) {
        requestFile = file;
    }

    public boolean isRequested() {
        Path file = requestFile;
        if (!requested && file != null && System.nanoTime() - lastFileCheckNanos >= FILE_CHECK_INTERVAL_NANOS) {
            lastFileCheckNanos = System.nanoTime();
            if (Files.exists(file)) {
                requested = true;
            }
        }
        return requested;
    }

    /** Returns a counter that passes progress to the listener, and throws {@link StoppedException} after a stop. */
    public ProgressCounter stoppableProgress(ProgressListener listener) {
        return units -> {
            listener.advance(units, 0);
            if (isRequested()) {
                throw new StoppedException();
            }
        };
    }

    /** The interruption policy of a chunk-oriented step, which Spring Batch calls between chunks. */
    public void interruptIfRequested(StepExecution running) throws JobInterruptedException {
        if (isRequested()) {
            running.setTerminateOnly();
            throw new JobInterruptedException("Stopped");
        }
    }
}
