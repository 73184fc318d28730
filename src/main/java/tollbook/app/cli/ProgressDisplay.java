package tollbook.app.cli;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.common.Parallel;
import tollbook.common.ProgressListener;
import tollbook.common.money.Money;
import tollbook.operations.report.LiveProgress;
import tollbook.store.DataFolder;

/**
 * Shows a job's progress: a bar on a terminal, or a plain line every ten seconds elsewhere, such as under cron. It also
 * publishes {@link LiveProgress} for other processes. Thread-safe.
 */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
    private static final long TICK_MILLIS = 100;
    private static final long FIRST_LINE_DELAY_MILLIS = 2_000;
    private static final long LINE_INTERVAL_MILLIS = 10_000;
    private static final int TICKS_PER_PUBLISH = 5;
    private static final int BAR_WIDTH = 20;

    private final Terminal terminal;
    private final LongSupplier clockMillis;
    private final Set<String> warningsShown = ConcurrentHashMap.newKeySet();
    private @Nullable Phase phase;
    private long nextLineMillis = -1;
    private long recordsRead;
    private long readingMillis;
    private volatile boolean closed;

    /** One phase of a job, such as rating. Its total and the part done are in any one unit, such as bytes. */
    private static final class Phase {
        final String name;
        final long total;
        final long doneAtStart;
        final long startMillis;
        long done;
        long records;

        Phase(String name, long total, long done, long startMillis) {
            this.name = name;
            this.total = total;
            this.doneAtStart = done;
            this.done = done;
            this.startMillis = startMillis;
        }

        int percent() {
            return total == 0 ? 0 : (int) Math.min(100, done * 100 / total);
        }
    }

    ProgressDisplay(Terminal terminal, LongSupplier clockMillis) {
        this.terminal = terminal;
        this.clockMillis = clockMillis;
    }

    /** Creates a display, and starts a thread that redraws it until it is closed. */
    static ProgressDisplay start(Terminal terminal, DataFolder folder) {
        ProgressDisplay display = new ProgressDisplay(terminal, () -> System.nanoTime() / 1_000_000);
        Thread ticker = new Thread(
                () -> {
                    for (int tick = 1; !display.closed; tick++) {
                        Parallel.sleep(TICK_MILLIS);
                        display.tick();
                        if (tick % TICKS_PER_PUBLISH == 0) {
                            display.publish(folder);
                        }
                    }
                },
                "progress");
        ticker.setDaemon(true);
        ticker.start();
        return display;
    }

    @Override
    public void jobStarted(long jobId) {
        terminal.log("Job " + jobId + " started.");
    }

    @Override
    public synchronized void beginPhase(String name, long total, long done) {
        endPhase();
        terminal.log(name);
        phase = new Phase(name, total, done, clockMillis.getAsLong());
        nextLineMillis = nextLineMillis < 0 ? phase.startMillis + FIRST_LINE_DELAY_MILLIS : nextLineMillis;
    }

    @Override
    public synchronized void advance(long units, long records) {
        if (phase != null) {
            phase.done += units;
            phase.records += records;
        }
    }

    @Override
    public synchronized void endPhase() {
        if (phase != null && phase.records > 0) {
            recordsRead += phase.records;
            readingMillis += clockMillis.getAsLong() - phase.startMillis;
        }
        phase = null;
        terminal.clearStatus();
    }

    @Override
    public void inform(String message) {
        terminal.inform(message);
    }

    @Override
    public void warn(String message) {
        if (warningsShown.add(message)) {
            terminal.warn(message);
        }
    }

    /** Returns the speed of the phases that read records, or 0 if no record was read. */
    synchronized long recordsPerSecond() {
        return recordsRead * 1000 / Math.max(1, readingMillis);
    }

    /** Redraws the bar, or prints a plain line if one is due. */
    synchronized void tick() {
        if (phase == null) {
            return;
        }
        long now = clockMillis.getAsLong();
        int percent = phase.percent();
        if (terminal.isInteractive()) {
            int filled = percent * BAR_WIDTH / 100;
            terminal.showStatus(phase.name + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] "
                    + describe(phase, percent, now));
        } else if (now >= nextLineMillis) {
            nextLineMillis = now + LINE_INTERVAL_MILLIS;
            terminal.inform(phase.name + ": " + describe(phase, percent, now));
        }
    }

    private synchronized void publish(DataFolder folder) {
        if (phase != null) {
            new LiveProgress(
                            phase.name,
                            phase.percent(),
                            phase.records,
                            phase.records * 1000 / Math.max(1, clockMillis.getAsLong() - phase.startMillis))
                    .publish(folder);
        }
    }

    /** For example "60%, 12,000 records, 8 s left". The time left is estimated only after the first second. */
    private static String describe(Phase phase, int percent, long nowMillis) {
        String text = percent + "%" + (phase.records == 0 ? "" : ", " + Labels.count(phase.records, "record"));
        long elapsedMillis = nowMillis - phase.startMillis;
        if (elapsedMillis < 1000 || phase.done == phase.doneAtStart) {
            return text;
        }
        long leftMillis = Money.multiplyByFraction(
                elapsedMillis, Math.max(0, phase.total - phase.done), phase.done - phase.doneAtStart);
        return text + ", " + TextTable.formatDuration((leftMillis + 999) / 1000 * 1000) + " left";
    }

    @Override
    public void close() {
        closed = true;
        endPhase();
    }
}
