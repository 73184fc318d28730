package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.operations.report.MarginReport;
import tollbook.operations.report.ReportPeriods;
import tollbook.operations.report.StoreSnapshot;
import tollbook.rating.CompiledConfiguration;

/** {@code tollbook margin}: what a month's calls earned and cost. {@link MarginReport} does the work. */
@Command(
        name = "margin",
        description = "Show a month's revenue, cost and margin by supplier, destination and account.",
        footer = {"", "Examples:", "  tollbook margin --period 2026-11", "  tollbook margin --limit 100 --json"})
final class MarginCommand extends ReportCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", description = "The month. Default: the latest with usage.")
    private @Nullable YearMonth period;

    @Option(names = "--limit", paramLabel = "N", description = "The most rows in a list. Default: 20.")
    int limit = 20;

    @Override
    public Integer call() {
        if (limit < 1) {
            throw new UsageException("--limit must be 1 or more.");
        }
        CompiledConfiguration compiled = CompiledConfiguration.load(root().configFolder());
        StoreSnapshot snapshot = root().snapshot();
        MarginReport report =
                MarginReport.of(snapshot, compiled, ReportPeriods.withCalls(snapshot.periods(), period), limit);
        report.warnings().forEach(terminal()::warn);
        show(new MarginView(report, limit));
        return ExitCode.DONE;
    }
}
