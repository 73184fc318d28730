package tollbook.app.cli;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.billing.access.AccessUsage;
import tollbook.billing.access.PiuAudit;
import tollbook.billing.period.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.config.Settings;
import tollbook.operations.report.ReportPeriods;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.AuditLog;

/** {@code tollbook audit}: the audit log, and the check of carriers' percent interstate usage (PIU). */
@Command(
        name = "audit",
        description = "Show who changed what, or check the carriers' reported PIU.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {AuditCommand.LogCommand.class, AuditCommand.PiuCommand.class},
        footer = {"", "Examples:", "  tollbook audit log", "  tollbook audit piu --period 2026-11"})
final class AuditCommand {
    @Command(
            name = "log",
            description = "List the changes to the data, newest first, with the user, the time and the configuration.",
            footer = {"", "Example:", "  tollbook audit log --last 500"})
    static final class LogCommand extends ReportCommand {
        @Option(names = "--last", paramLabel = "N", description = "How many to list. Default: 50.")
        private @Nullable Integer last;

        @Override
        public Integer call() {
            int limit = OptionConverters.positiveOrDefault("--last", last, 10_000_000, 50);
            List<AuditLog.Entry> entries = Objects.requireNonNullElse(
                    root().readStore(store -> store.audit().latest(0, limit)), List.of());
            show(new AuditLogView(entries, Settings.load(root().configFolder()).timeZone()));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "piu",
            description =
                    "Set each carrier's reported PIU beside what its call detail shows, with the dollars at stake.",
            footer = {"", "Example:", "  tollbook audit piu --period 2026-11"})
    static final class PiuCommand extends ReportCommand {
        @Option(names = "--period", paramLabel = "YYYY-MM", description = "The period. Default: the latest with usage.")
        private @Nullable YearMonth period;

        @Override
        public Integer call() {
            Configuration configuration = Configuration.load(root().configFolder());
            StoreSnapshot snapshot = root().snapshot();
            YearMonth month = ReportPeriods.withCalls(snapshot.periods(), period);
            AccessUsage usage = PeriodBiller.accessUsage(
                    configuration,
                    snapshot.calls().period(month),
                    configuration.settings().threads());
            show(new PiuView(month, PiuAudit.of(configuration, usage, month)));
            return ExitCode.DONE;
        }
    }
}
