package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.operations.report.Revenue;

/** {@code tollbook revenue}: adds up the bills of some months. {@link Revenue} does the work. */
@Command(
        name = "revenue",
        description = "Show billed money by code, state, jurisdiction and general-ledger account.",
        footer = {
            "",
            "Examples:",
            "  tollbook revenue --period 2026-11",
            "  tollbook revenue --period 2026-10 --to 2026-12 --csv > quarter.csv"
        })
final class RevenueCommand extends ReportCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The month, or the first month.")
    private YearMonth period = YearMonth.of(Days.FIRST_YEAR, 1);

    @Option(names = "--to", paramLabel = "YYYY-MM", description = "The last month. Default: the first.")
    private @Nullable YearMonth last;

    @Option(names = "--csv", description = "Write each month's rows as CSV.")
    private boolean csv;

    @Override
    public Integer call() {
        if (csv && wantsJson()) {
            throw new UsageException("Give --csv or --json, not both.");
        }
        Configuration configuration = Configuration.load(root().configFolder());
        Revenue revenue = Revenue.of(root().snapshot(), configuration, period, last == null ? period : last);
        RevenueView view = new RevenueView(revenue);
        if (csv) {
            terminal().print(view.csv());
            view.notes().forEach(terminal()::warn);
        } else {
            show(view);
        }
        revenue.warnings().forEach(terminal()::warn);
        return ExitCode.DONE;
    }
}
