package tollbook.app.cli;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tollbook.config.SuspenseLimit;
import tollbook.job.JobReport;
import tollbook.operations.intake.InputFile;
import tollbook.operations.intake.InputFinder;

/** The base of the commands that rate files: {@code run}, {@code rate} and {@code nightly}. */
abstract class RatingCommand extends JobCommand {
    @Option(
            names = "--max-suspense",
            paramLabel = "N|N%",
            description = "Exit with 3 if more records than this, or a greater share, are suspended.")
    private @Nullable SuspenseLimit maxSuspense;

    @Option(names = "--chunk-size", paramLabel = "N", description = "The most records in one commit. Default: 262144.")
    private @Nullable Integer chunkRecords;

    final JobReport rate(InputFinder.FoundFiles found, Function<List<InputFile>, JobReport> work) {
        found.refusals().forEach(refusal -> warnAndFlag(refusal.toString()));
        return work.apply(found.inputs());
    }

    @Override
    final @Nullable Integer chunkRecords() {
        return chunkRecords;
    }

    @Override
    final @Nullable SuspenseLimit maxSuspense() {
        return maxSuspense;
    }
}
