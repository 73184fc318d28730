package tollbook.cli;

import java.util.List;
import picocli.CommandLine.Mixin;
import tollbook.batch.Request;
import tollbook.intake.InputFile;
import tollbook.intake.InputFinder;

/** A command that rates the files that it is given. */
abstract class FileRatingCommand extends RatingCommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    abstract Request requestFor(List<InputFile> inputs);

    @Override
    final Work prepare() {
        InputFinder.FoundFiles found = reading.findInputs(root());
        return runner -> rate(found, inputs -> runner.run(requestFor(inputs)));
    }
}
