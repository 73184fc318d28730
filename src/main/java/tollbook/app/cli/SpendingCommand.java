package tollbook.app.cli;

import picocli.CommandLine.Command;
import tollbook.operations.spending.SpendingReport;

/** {@code tollbook spending}: shows the {@link SpendingReport} of the last nightly run. */
@Command(
        name = "spending",
        description = "List the accounts whose spending the last nightly run found unusual, with their dearest calls.",
        footer = {"", "Example:", "  tollbook spending"})
final class SpendingCommand extends ReportCommand {
    @Override
    public Integer call() {
        show(new SpendingView(SpendingReport.read(root().dataFolder())));
        return ExitCode.DONE;
    }
}
