package tollbook.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.batch.Report;
import tollbook.batch.Request;
import tollbook.batch.Runner;
import tollbook.cdr.FileLayout;
import tollbook.config.SuspenseLimit;
import tollbook.input.Spelling;
import tollbook.intake.Input;
import tollbook.intake.InputFinder;
import tollbook.support.UsageException;

/** A command that rates files. */
abstract class FilesCommand extends JobCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file of call records, or a folder of them.")
    private List<Path> paths = List.of();

    @Option(names = "--format", paramLabel = "NAME", description = "The files' format: native. Default: detected.")
    private String format = FileLayout.NATIVE;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times with no offset. Default: the source's, or time_zone in tollbook.yml.")
    private @Nullable ZoneId zone;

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
        if (!format.equals(FileLayout.NATIVE)) {
            throw new UsageException("--format: " + Spelling.unknown("format", format, List.of(FileLayout.NATIVE)));
        }
        InputFinder.Found found =
                InputFinder.find(paths, zone, List.of(root().dataFolder().root(), root().configFolder()));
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
