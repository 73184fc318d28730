package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.config.Settings;
import tollbook.operations.report.Reconciliation;

/** {@code tollbook reconcile}: prints a {@link Reconciliation}, and exits with 1 if it has a fault. */
@Command(
        name = "reconcile",
        description = {
            "Prove that every record read is accounted for, from its file to the invoice lines.",
            "It checks every checksum, and exits with 1 on any imbalance or damage."
        },
        footer = {"", "Examples:", "  tollbook reconcile", "  tollbook reconcile --period 2026-11 --json"})
final class ReconcileCommand extends ReportCommand {
    @Option(
            names = "--period",
            paramLabel = "YYYY-MM",
            description = "Only this period, and the files with records in it.")
    private @Nullable YearMonth period;

    @Override
    public Integer call() {
        root().requireStore();
        Reconciliation report = Reconciliation.of(root().snapshot(), Settings.load(root().configFolder()), period);
        show(new ReconciliationView(report));
        report.faults().forEach(terminal()::inform);
        return report.faults().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }
}
