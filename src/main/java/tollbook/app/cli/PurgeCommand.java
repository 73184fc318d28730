package tollbook.app.cli;

import java.time.YearMonth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.Labels;
import tollbook.common.time.Days;
import tollbook.operations.backup.Purge;
import tollbook.operations.monthend.FreshBills;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.Store;

/** {@code tollbook purge}: deletes the call detail of old, closed periods. */
@Command(
        name = "purge",
        description = {
            "Remove the call detail of old, closed periods. Their invoice lines stay.",
            "They can then no longer be corrected. This cannot be undone, so back up first."
        },
        footer = {"", "Example:", "  tollbook purge --before 2025-06 --dry-run"})
final class PurgeCommand extends Subcommand {
    @Option(names = "--before", paramLabel = "YYYY-MM", required = true, description = "The first period to keep.")
    private YearMonth before = YearMonth.of(Days.FIRST_YEAR, 1);

    @Option(names = "--dry-run", description = "Show what would be removed, and remove nothing.")
    private boolean dryRun;

    @Override
    public Integer call() {
        try (Store store = root().openStoreExclusively()) {
            Purge purge = Purge.plan(
                    store,
                    before,
                    () -> FreshBills.pendingMonths(store, CompiledConfiguration.load(root().configFolder())));
            if (!dryRun) {
                purge.execute(root().auditUser());
            }
            terminal()
                    .print((dryRun ? "Would remove " : "Removed ") + Labels.count(purge.records(), "record")
                            + " from before " + before
                            + ". A record stays if its segment file also holds later ones.\n");
            purge.unbilledMonths()
                    .forEach(month -> terminal()
                            .warn(month + " has calls that no closed bill has, so they are kept,"
                                    + " with those stored beside them. To see them: tollbook export calls --period "
                                    + month));
            if (purge.keepsSuspendedRecords()) {
                terminal()
                        .warn(
                                "Records that are stored together with suspended ones are kept. Write those off, and purge again: tollbook suspense list");
            }
        }
        return ExitCode.DONE;
    }
}
