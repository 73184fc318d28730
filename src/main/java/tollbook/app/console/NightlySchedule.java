package tollbook.app.console;

import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.scheduling.support.CronExpression;
import org.springframework.scheduling.support.CronTrigger;
import tollbook.common.FailureMessages;

/** Runs {@code tollbook nightly} on the cron expression in console.yml, if there is one. */
final class NightlySchedule implements AutoCloseable {
    static final String TITLE = "Nightly run";
    static final List<String> COMMAND = List.of("nightly");

    private final String cron;
    private final ThreadPoolTaskScheduler scheduler = new ThreadPoolTaskScheduler();
    private final CommandProcesses commands;
    private final Consumer<String> log;

    NightlySchedule(ConsoleSettings settings, CommandProcesses commands, Installation installation) {
        cron = settings.nightlyCron();
        this.commands = commands;
        log = installation.log();
    }

    /** Call this only after the server has its port, so that a second console that fails to start runs nothing. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures, and close() cancels it.
    void start() {
        if (!cron.isEmpty()) {
            scheduler.setDaemon(true);
            scheduler.initialize();
            scheduler.schedule(this::run, new CronTrigger(cron));
        }
    }

    /** Returns the time of the next run in words, or an empty string if there is no schedule. */
    String describeNextRun() {
        LocalDateTime next = cron.isEmpty() ? null : CronExpression.parse(cron).next(DisplayText.now());
        return next == null ? "" : DisplayText.dayAndTime(next);
    }

    @Override
    public void close() {
        scheduler.shutdown();
    }

    /** Waits for the command to end, so that scheduled runs never overlap. */
    private void run() {
        try {
            CommandProcess.CommandResult result =
                    commands.start(TITLE, "schedule", COMMAND).await();
            log.accept("The nightly run ended with status " + result.status() + ": " + result.summary() + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | RuntimeException e) {
            log.accept("The nightly run could not be started. " + FailureMessages.describe(e));
        }
    }
}
