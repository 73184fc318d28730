package tollbook.cli;

import java.util.List;
import picocli.CommandLine.Command;
import tollbook.batch.Request;
import tollbook.intake.InputFile;
import tollbook.store.JobRequest;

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
    Request requestFor(List<InputFile> inputs) {
        return new Request(JobRequest.of(JobRequest.Kind.RATE, null), inputs);
    }
}
