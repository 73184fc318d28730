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

    private final String expression;
    private final ThreadPoolTaskScheduler scheduler = new ThreadPoolTaskScheduler();
    private final CommandProcesses commands;
    private final Consumer<String> log;

    NightlySchedule(ConsoleSettings settings, CommandProcesses commands, Installation installation) {
        expression = settings.nightlyCron();
        this.commands = commands;
        log = installation.log();
    }

    /** Only once the port is had, so that a second console which fails to start runs nothing. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures, and close() cancels it.
    void start() {
        if (!expression.isEmpty()) {
            scheduler.setDaemon(true);
            scheduler.initialize();
            scheduler.schedule(this::run, new CronTrigger(expression));
        }
    }

    /** "" if there is no schedule. */
    String describeNextRun() {
        LocalDateTime next =
                expression.isEmpty() ? null : CronExpression.parse(expression).next(DisplayText.now());
        return next == null ? "" : DisplayText.dayAndTime(next);
    }

    @Override
    public void close() {
        scheduler.shutdown();
    }

    /** It waits, so that runs never pile up. */
    private void run() {
        try {
            CommandProcess.CommandResult result =
                    commands.start(TITLE, "schedule", COMMAND).await();
            log.accept("The nightly run ended with status " + result.status() + ": " + result.words() + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | RuntimeException e) {
            log.accept("The nightly run could not be started. " + FailureMessages.describe(e));
        }
    }
}
