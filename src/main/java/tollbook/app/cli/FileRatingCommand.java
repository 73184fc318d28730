package tollbook.app.cli;

import picocli.CommandLine.Mixin;
import tollbook.operations.intake.InputFinder;
import tollbook.store.JobRequest;

/** A command that rates the files that it is given. */
abstract class FileRatingCommand extends RatingCommand {
    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    abstract JobRequest jobRequest();

    @Override
    final Work prepare() {
        InputFinder.FoundFiles found = reading.findInputs(root());
        return runner -> rate(found, inputs -> runner.run(jobRequest(), inputs));
    }
}
