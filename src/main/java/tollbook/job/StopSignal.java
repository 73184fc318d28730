package tollbook.job;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.StepExecution;

/** Asks a job to stop at its next commit. A signal throws it directly; another process does so through a file. */
public final class StopSignal {
    private static final long LOOK_EVERY_NANOS = 50_000_000;

    private volatile boolean thrown;
    private volatile @Nullable Path requestFile;
    private volatile long lastLookNanos = System.nanoTime() - LOOK_EVERY_NANOS;

    /** Ends a piece of work that has no commits of its own to stop at. */
    static final class StoppedException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public void request() {
        thrown = true;
    }

    void watch(Path file) {
        requestFile = file;
    }

    public boolean isRequested() {
        Path file = requestFile;
        if (!thrown && file != null && System.nanoTime() - lastLookNanos >= LOOK_EVERY_NANOS) {
            lastLookNanos = System.nanoTime();
            if (Files.exists(file)) {
                thrown = true;
            }
        }
        return thrown;
    }

    /** The interruption policy of a chunk-oriented step. */
    void interrupt(StepExecution running) throws JobInterruptedException {
        if (isRequested()) {
            running.setTerminateOnly();
            throw new JobInterruptedException("Stopped");
        }
    }
}
