package tollbook.app.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import tollbook.common.Labels;
import tollbook.config.Settings;
import tollbook.job.JobReport;
import tollbook.operations.intake.Inboxes;
import tollbook.operations.spending.SpendingCheck;
import tollbook.store.JobRequest;

/** {@code tollbook nightly}: the one command that cron runs. */
@Command(
        name = "nightly",
        description = {
            "Recycle suspense, rate what is new in the inboxes, refresh the drafts, and archive what is stored.",
            "It is for cron or a timer. The inboxes are set in tollbook.yml."
        },
        footer = {"", "Example:", "  tollbook nightly --max-suspense 0.5%%"})
final class NightlyCommand extends RatingCommand {
    private String spending = "";

    @Override
    Work prepare() {
        Settings settings = Settings.load(root().configFolder());
        Inboxes inboxes = new Inboxes(settings.nightly(), root().foldersToSkip(), Instant.now());
        return runner -> {
            if (!inboxes.unsettled().isEmpty()) {
                terminal()
                        .inform("Left " + Labels.count(inboxes.unsettled().size(), "file")
                                + " that may still be being written, such as "
                                + inboxes.unsettled().get(0) + ".");
            }
            JobReport report = rate(
                    inboxes.ready(), inputs -> runner.recycleAndRun(JobRequest.of(JobRequest.Kind.RUN, null), inputs));
            int moved = inboxes.archive(runner.store(), LocalDate.now(settings.timeZone()), this::warnAndFlag);
            if (moved > 0) {
                terminal().inform("Archived " + Labels.count(moved, "file") + ".");
            }
            spending = SpendingCheck.run(runner.store(), settings)
                    .map(found -> "\n" + new SpendingView(found).summary())
                    .orElse("");
            return report;
        };
    }

    @Override
    String endOfSummary() {
        return spending;
    }

    @Override
    @Nullable
    Path metricsFile(Settings settings) {
        return Objects.requireNonNullElse(
                settings.metricsFile(), root().dataFolder().metrics());
    }
}
