package tollbook.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import tollbook.common.ProgressListener;

/** Keeps what a job reports, for a test to look at. */
public final class RecordingListener implements ProgressListener {
    public final List<String> phases = new CopyOnWriteArrayList<>();
    public final List<String> messages = new CopyOnWriteArrayList<>();
    public final AtomicLong doneUnits = new AtomicLong();

    @Override
    public void jobStarted(long jobId) {}

    @Override
    public void beginPhase(String phase, long total, long done) {
        phases.add(phase + " " + done + " of " + total);
    }

    @Override
    public void advance(long units, long records) {
        doneUnits.addAndGet(units);
    }

    @Override
    public void endPhase() {}

    @Override
    public void inform(String message) {
        messages.add(message);
    }

    @Override
    public void warn(String message) {
        messages.add("warning: " + message);
    }
}
