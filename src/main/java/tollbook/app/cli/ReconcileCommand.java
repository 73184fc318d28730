package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.StorageException;
import tollbook.config.Settings;
import tollbook.operations.monthend.DeepCheck;
import tollbook.operations.report.Reconciliation;
import tollbook.operations.report.StoreSnapshot;
import tollbook.rating.CompiledConfiguration;

/** {@code tollbook reconcile}: prints a {@link Reconciliation}, and exits with 1 if it has a fault. */
@Command(
        name = "reconcile",
        description = {
            "Prove that every record read is accounted for, from its file to the invoice lines.",
            "It checks every checksum, and exits with 1 on any imbalance or damage."
        },
        footer = {"", "Examples:", "  tollbook reconcile --deep", "  tollbook reconcile --period 2026-11 --json"})
final class ReconcileCommand extends ReportCommand {
    @Option(
            names = "--period",
            paramLabel = "YYYY-MM",
            description = "Only this period, and the files with records in it.")
    private @Nullable YearMonth period;

    @Option(
            names = "--deep",
            description = "Also rate and bill the stored records afresh, and compare that with the closed bills.")
    private boolean deep;

    @Override
    public Integer call() {
        root().requireStore();
        StoreSnapshot snapshot = root().snapshot();
        Reconciliation report = Reconciliation.of(snapshot, Settings.load(root().configFolder()), period);
        if (deep) {
            addDeepCheck(snapshot, report);
        }
        show(new ReconciliationView(report));
        report.faults().forEach(terminal()::inform);
        return report.faults().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private void addDeepCheck(StoreSnapshot snapshot, Reconciliation report) {
        try {
            DeepCheck check = DeepCheck.of(snapshot, CompiledConfiguration.load(root().configFolder()), period);
            report.faults().addAll(check.faults());
            report.notes().addAll(check.notes());
        } catch (StorageException e) {
            report.faults().add("The records could not be billed afresh. " + e.getMessage());
        }
    }
}
