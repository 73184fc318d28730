package tollbook.cli;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tollbook.batch.Report;
import tollbook.batch.Request;
import tollbook.batch.Runner;
import tollbook.config.SuspenseLimit;
import tollbook.intake.Input;
import tollbook.intake.InputFinder;

/** A command that rates files. */
abstract class FilesCommand extends JobCommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--max-suspense",
            paramLabel = "N|N%",
            description = "Exit with 3 if more records than this, or a greater share, are suspended.")
    private @Nullable SuspenseLimit maxSuspense;

    @Option(names = "--chunk-size", paramLabel = "N", description = "The most records in one commit. Default: 262144.")
    private @Nullable Integer chunkRecords;

    private boolean refusedAny;

    abstract Request requestFor(List<Input> inputs);

    @Override
    final Function<Runner, Report> prepare() {
        InputFinder.Found found = reading.find(root());
        refusedAny = !found.refusals().isEmpty();
        return runner -> {
            found.refusals().forEach(refusal -> terminal().warn(refusal.toString()));
            return runner.run(requestFor(found.inputs()));
        };
    }

    @Override
    final @Nullable Integer chunkRecords() {
        return chunkRecords;
    }

    @Override
    final @Nullable SuspenseLimit maxSuspense() {
        return maxSuspense;
    }

    @Override
    final boolean refusedAny() {
        return refusedAny;
    }
}
