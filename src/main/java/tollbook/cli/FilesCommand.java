package tollbook.cli;

import java.util.List;
import picocli.CommandLine.Mixin;
import tollbook.batch.Request;
import tollbook.intake.Input;
import tollbook.intake.InputFinder;

/** A command that rates the files that it is given. */
abstract class FilesCommand extends RatingCommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    abstract Request requestFor(List<Input> inputs);

    @Override
    final Work prepare() {
        InputFinder.Found found = reading.find(root());
        return runner -> rate(found, inputs -> runner.run(requestFor(inputs)));
    }
}
