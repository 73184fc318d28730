package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.store.JobRequest;

/** {@code tollbook run}: runs the job that rates files and then drafts the invoice lines. */
@Command(
        name = "run",
        description = {
            "Rate files, then draft the invoice lines.",
            "After a failure or a kill, the same command carries on."
        },
        footer = {
            "",
            "Examples:",
            "  tollbook run sample-cdrs",
            "  tollbook run /srv/switch/east /srv/switch/west --period 2026-11",
            "  tollbook run inbox --max-suspense 0.5%%"
        })
final class RunCommand extends FileRatingCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", description = "The period to bill. Default: each with usage.")
    private @Nullable YearMonth period;

    @Override
    JobRequest jobRequest() {
        return JobRequest.of(JobRequest.Kind.RUN, period);
    }
}
