package tollbook.app.cli;

import picocli.CommandLine.Command;
import tollbook.store.JobRequest;

/** {@code tollbook rate}: runs the job that rates files and bills nothing. */
@Command(
        name = "rate",
        description = {
            "Rate files, or every file below a folder.",
            "A file that was rated before is passed over, and no input is ever changed.",
            "After a failure or a kill, the same command carries on."
        },
        footer = {"", "Examples:", "  tollbook rate sample-cdrs", "  tollbook rate east-1117.csv --zone UTC"})
final class RateCommand extends FileRatingCommand {
    @Override
    JobRequest jobRequest() {
        return JobRequest.of(JobRequest.Kind.RATE, null);
    }
}
