package tollbook.app.cli;

import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.operations.report.BillingImpact;
import tollbook.operations.report.StoreSnapshot;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;

/** A command that changes stored records, or says what it would change. */
abstract class RevisionCommand extends JobCommand {
    private static final int MAX_ACCOUNTS_SHOWN = 1000;

    @Option(names = "--dry-run", description = "Show the records and the money that would change, and change nothing.")
    private boolean dryRun;

    @Option(names = "--json", description = "With --dry-run, write the report as JSON.")
    private boolean json;

    abstract JobRequest jobRequest();

    @Override
    final Work prepare() {
        JobRequest request = jobRequest();
        return runner -> runner.run(request);
    }

    @Override
    public final Integer call() {
        JobRequest request = jobRequest();
        root().requireStore();
        if (json && !dryRun) {
            throw new UsageException("--json goes with --dry-run. Nothing was changed.");
        }
        if (!dryRun) {
            return super.call();
        }
        CompiledConfiguration rules = CompiledConfiguration.load(root().configFolder());
        StoreSnapshot snapshot = root().snapshot();
        if (request.period() != null) {
            snapshot.periods().requireNotPurged(request.period());
        }
        terminal()
                .show(
                        new ImpactView(
                                BillingImpact.of(snapshot, rules, rules::configuration, request, MAX_ACCOUNTS_SHOWN),
                                true),
                        json);
        return ExitCode.DONE;
    }
}
