package tollbook.app.cli;

import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.ByteOutput;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.Settings;
import tollbook.operations.assembly.AssemblyWarnings;
import tollbook.operations.export.CallFilter;
import tollbook.operations.export.CallsExport;
import tollbook.operations.export.CodeFilter;
import tollbook.operations.export.JsonLines;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredCalls;

/** {@code tollbook export}: streams invoice lines or calls to standard output. */
@Command(
        name = "export",
        description = "Write invoice lines or calls to standard output, as CSV or JSON Lines.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ExportCommand.LinesCommand.class, ExportCommand.CallsCommand.class},
        footer = {
            "",
            "Examples:",
            "  tollbook export lines --period 2026-11",
            "  tollbook export calls --status suspended"
        })
final class ExportCommand {
    /** The values of {@code --format}. */
    enum RowFormat {
        CSV,
        JSONL
    }

    /** The base of the exports. Each writes CSV, which {@link JsonLines} converts if JSON Lines is asked for. */
    abstract static class RowsCommand extends Subcommand {
        @Option(names = "--format", paramLabel = "csv|jsonl", description = "Default: csv.")
        private RowFormat format = RowFormat.CSV;

        final ByteOutput output() {
            return format == RowFormat.CSV ? terminal()::write : new JsonLines(terminal()::write);
        }
    }

    @Command(
            name = "lines",
            description = "Write a period's invoice lines, as last billed.",
            footer = {"", "Example:", "  tollbook export lines --period 2026-11 > lines.csv"})
    static final class LinesCommand extends RowsCommand {
        @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The period.")
        private YearMonth period = YearMonth.of(Days.FIRST_YEAR, 1);

        @Override
        public Integer call() {
            BillingPeriods periods =
                    Objects.requireNonNullElse(root().readStore(BillingPeriods::of), BillingPeriods.NONE);
            PeriodBill bill = periods.requireBill(period);
            if (periods.isOutOfDate(bill)) {
                terminal().warn(bill.outOfDateWarning());
            }
            bill.lines().export(period, output());
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "calls",
            description =
                    "Write one row for each record read, whatever became of it; or only those behind an invoice line.",
            footer = {
                "",
                "Examples:",
                "  tollbook export calls --period 2026-11 > calls.csv",
                "  tollbook export calls --status suspended",
                "  tollbook export calls --period 2026-11 --account H-1001 --code toll"
            })
    static final class CallsCommand extends RowsCommand {
        @Option(
                names = "--period",
                paramLabel = "YYYY-MM",
                description = "Only this period. A record whose time cannot be read is in no period.")
        private @Nullable YearMonth period;

        @Option(
                names = "--status",
                paramLabel = "STATUS",
                description = "Only rated, duplicate, skipped or suspended records.")
        private @Nullable RecordStatus status;

        @Option(names = "--account", paramLabel = "ID", description = "Only calls rated to this account.")
        private String account = "";

        @Option(names = "--item", paramLabel = "ITEM", description = "Only calls rated to this number or trunk.")
        private String item = "";

        @Option(
                names = "--code",
                paramLabel = "CODE",
                description = "Only calls behind lines with this code, such as toll or local.*.")
        private String code = "";

        @Option(
                names = "--jurisdiction",
                paramLabel = "NAME",
                description = "Only retail calls behind lines with this jurisdiction.")
        private String jurisdiction = "";

        @Override
        public Integer call() {
            StoredCalls stored = root().storedCalls();
            if (stored.isEmpty()) {
                terminal()
                        .warn("No job has finished rating in "
                                + root().dataFolder().root() + ", so there are no calls.");
            }
            if (period != null && period.isBefore(stored.firstKeptPeriod())) {
                terminal().warn("The call detail of " + period + " has been purged, so some or all of it is missing.");
            }
            if (stored.awaitsAssembly()) {
                terminal().warn(AssemblyWarnings.NOT_YET_JOINED);
            }
            CodeFilter codes =
                    code.isEmpty() ? CodeFilter.ANY : CodeFilter.of(code, Configuration.load(root().configFolder()));
            CallsExport.write(
                    stored,
                    new CallFilter(period, status, account, item, jurisdiction, codes),
                    Settings.load(root().configFolder()).timeZone(),
                    output());
            return ExitCode.DONE;
        }
    }
}
