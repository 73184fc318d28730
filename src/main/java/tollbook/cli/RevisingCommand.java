package tollbook.cli;

import picocli.CommandLine.Option;
import tollbook.batch.Request;
import tollbook.rating.Rules;
import tollbook.report.Impact;
import tollbook.report.Snapshot;
import tollbook.store.Order;
import tollbook.support.UsageException;

/** A command that changes stored records, or says what it would change. */
abstract class RevisingCommand extends JobCommand {
    private static final int MOST_ACCOUNTS_SHOWN = 1000;

    @Option(names = "--dry-run", description = "Show the records and the money that would change, and change nothing.")
    private boolean dryRun;

    @Option(names = "--json", description = "With --dry-run, write the report as JSON.")
    private boolean json;

    abstract Order order();

    @Override
    final Work prepare() {
        Order order = order();
        return runner -> runner.run(Request.of(order));
    }

    @Override
    public final Integer call() {
        Order order = order();
        root().requireStore();
        if (json && !dryRun) {
            throw new UsageException("--json goes with --dry-run. Nothing was changed.");
        }
        if (!dryRun) {
            return super.call();
        }
        Rules rules = Rules.load(root().configFolder());
        Snapshot snapshot = root().snapshot();
        if (order.period() != null) {
            snapshot.periods().requireCalls(order.period());
        }
        terminal()
                .show(
                        new ImpactView(
                                Impact.of(snapshot, rules, rules::configuration, order, MOST_ACCOUNTS_SHOWN), true),
                        json);
        return ExitCode.DONE;
    }
}
