package tollbook.app.cli;

import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.store.JobRequest;

/** {@code tollbook bill}: runs the job that drafts a period's invoice lines or closes the period. */
@Command(
        name = "bill",
        description = {
            "Draft a period's invoice lines from the calls rated so far, or close it.",
            "A draft replaces the last draft."
        },
        footer = {"", "Examples:", "  tollbook bill --period 2026-11", "  tollbook bill --period 2026-11 --close"})
final class BillCommand extends JobCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The period to bill.")
    private @Nullable YearMonth period;

    @Option(names = "--close", description = "Number the invoices and make the lines final. This cannot be undone.")
    private boolean close;

    @Option(names = "--yes", description = "Do not ask before closing. Only a close at a terminal asks.")
    private boolean yes;

    @Override
    Work prepare() {
        if (close && !yes) {
            CloseQuestions.ask(root(), Objects.requireNonNull(period));
        }
        return runner -> runner.run(JobRequest.of(close ? JobRequest.Kind.CLOSE : JobRequest.Kind.BILL, period));
    }
}
