package tollbook.cli;

import java.util.function.Function;
import picocli.CommandLine.Option;
import tollbook.batch.Report;
import tollbook.batch.Request;
import tollbook.batch.Runner;
import tollbook.rating.Rules;
import tollbook.revision.Scope;
import tollbook.revision.Trial;
import tollbook.store.Order;
import tollbook.store.Store;
import tollbook.support.UsageException;

/** A command that changes stored records, or says what it would change. */
abstract class RevisingCommand extends JobCommand {
    @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
    private boolean dryRun;

    abstract Order order();

    @Override
    final Function<Runner, Report> prepare() {
        Order order = order();
        return runner -> runner.run(Request.of(order));
    }

    @Override
    public final Integer call() {
        Order order = order();
        if (!Store.exists(root().dataFolder())) {
            throw new UsageException(
                    "No calls are stored in " + root().dataFolder().root() + ". Check --data, or rate some first.");
        }
        if (!dryRun) {
            return super.call();
        }
        Rules rules = Rules.load(root().configFolder());
        try (Trial trial = Trial.of(root().storedCalls(), rules, new Scope(order))) {
            terminal()
                    .print(Summary.revision(trial.before(), trial.after(), "would change")
                            + "This was a dry run: nothing was changed.\n");
        }
        return ExitCode.DONE;
    }
}
