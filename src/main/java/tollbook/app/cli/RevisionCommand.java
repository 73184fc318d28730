package tollbook.app.cli;

import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.operations.report.BillingImpact;
import tollbook.operations.report.StoreSnapshot;
import tollbook.operations.revision.RevisionScope;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;

/**
 * The base of {@code rerate}, {@code withdraw}, {@code suspense recycle} and {@code suspense write-off}. Each runs a job that revises
 * stored records. With {@code --dry-run}, no job runs, and the command prints a {@link BillingImpact}.
 */
abstract class RevisionCommand extends JobCommand {
    private static final int MAX_ACCOUNTS_SHOWN = 1000;

    @Option(names = "--dry-run", description = "Show the records and the money that would change, and change nothing.")
    private boolean dryRun;

    @Option(names = "--json", description = "With --dry-run, write the report as JSON.")
    private boolean json;

    abstract JobRequest jobRequest();

    /** Chooses the records for a dry run. */
    RevisionScope scopeOf(JobRequest request) {
        return RevisionScope.of(request);
    }

    @Override
    Work prepare() {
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
        CompiledConfiguration compiled = CompiledConfiguration.load(root().configFolder());
        StoreSnapshot snapshot = root().snapshot();
        if (request.period() != null) {
            snapshot.periods().requireNotPurged(request.period());
        }
        BillingImpact impact = BillingImpact.of(
                snapshot, compiled, compiled::configuration, request, scopeOf(request), MAX_ACCOUNTS_SHOWN);
        terminal().show(new ImpactView(impact, /* showsCodesPerAccount= */ true), json);
        return ExitCode.DONE;
    }
}
