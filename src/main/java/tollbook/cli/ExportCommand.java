package tollbook.cli;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.call.Status;
import tollbook.config.Settings;
import tollbook.export.CallsExport;
import tollbook.history.StoredCalls;
import tollbook.store.Draft;
import tollbook.support.UsageException;
import tollbook.time.Days;

@Command(
        name = "export",
        description = "Write invoice lines or calls to standard output as CSV.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ExportCommand.LinesCommand.class, ExportCommand.CallsCommand.class},
        footer = {
            "",
            "Examples:",
            "  tollbook export lines --period 2026-11",
            "  tollbook export calls --status suspended"
        })
final class ExportCommand {
    @Command(
            name = "lines",
            description = "Write a period's invoice lines, as last billed.",
            footer = {"", "Example:", "  tollbook export lines --period 2026-11 > lines.csv"})
    static final class LinesCommand extends Subcommand {
        @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The period.")
        private YearMonth period = YearMonth.of(Days.FIRST_YEAR, 1);

        private record Found(Optional<Draft> draft, int usageRuns) {}

        @Override
        public Integer call() {
            Found found = root().read(store ->
                    new Found(store.drafts().of(period), store.runs().runsWithUsage(period)));
            String remedy = "Run: tollbook bill --period " + period;
            if (found == null || found.draft.isEmpty()) {
                throw new UsageException(period + " has not been billed in "
                        + root().dataFolder().root() + ". " + remedy);
            }
            if (found.draft.get().usageRuns() != found.usageRuns) {
                terminal().warn("Calls were rated after these lines were drafted. " + remedy);
            }
            found.draft.get().lines().copyTo(terminal()::write);
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "calls",
            description = "Write one row for each record read, whatever became of it.",
            footer = {
                "",
                "Examples:",
                "  tollbook export calls --period 2026-11 > calls.csv",
                "  tollbook export calls --status suspended"
            })
    static final class CallsCommand extends Subcommand {
        @Option(
                names = "--period",
                paramLabel = "YYYY-MM",
                description = "Only this period. A record whose time cannot be read is in no period.")
        private @Nullable YearMonth period;

        @Option(
                names = "--status",
                paramLabel = "STATUS",
                description = "Only rated, duplicate, skipped or suspended records.")
        private @Nullable Status status;

        @Override
        public Integer call() {
            StoredCalls stored = root().storedCalls();
            if (stored.isEmpty()) {
                terminal()
                        .warn("No job has finished rating in "
                                + root().dataFolder().root() + ", so there are no calls.");
            }
            ZoneId zone = Settings.load(root().configFolder()).timeZone();
            CallsExport.write(stored, new CallsExport.Filter(period, status), zone, terminal()::write);
            return ExitCode.DONE;
        }
    }
}
