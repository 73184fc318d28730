package tollbook.app.cli;

import picocli.CommandLine.Mixin;
import tollbook.operations.intake.InputFinder;
import tollbook.store.JobRequest;

/** The base of {@code run} and {@code rate}, which rate the files named on the command line. */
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
