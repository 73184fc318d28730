package tollbook.app.cli;

import java.nio.file.Files;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.config.Configuration;
import tollbook.operations.report.BillingImpact;
import tollbook.operations.report.ReportPeriods;
import tollbook.operations.report.StoreSnapshot;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.JobRequest;

@Command(
        name = "simulate",
        description = {
            "Rate a stored month under the configuration in --config, and compare it with the month's lines.",
            "Nothing is changed."
        },
        footer = {
            "",
            "Example:",
            "  cp -R config proposed    # then edit proposed/tariffs",
            "  tollbook simulate --config proposed --period 2026-11"
        })
final class SimulateCommand extends ReportCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", description = "The month. Default: the latest with usage.")
    private @Nullable YearMonth period;

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "How many of the most affected accounts to show. Default: 10.")
    private @Nullable Integer top;

    @Override
    public Integer call() {
        int most = OptionConverters.positiveOrDefault("--top", top, 1_000_000, 10);
        CompiledConfiguration proposed = CompiledConfiguration.load(root().configFolder());
        StoreSnapshot snapshot = root().snapshot();
        YearMonth month = ReportPeriods.withCalls(snapshot.periods(), period);
        show(new ImpactView(
                BillingImpact.of(
                        snapshot, proposed, () -> inForce(month), JobRequest.of(JobRequest.Kind.RERATE, month), most),
                false));
        return ExitCode.DONE;
    }

    /** With no lines to compare with, they are worked out under the configuration that other commands would use. */
    private Configuration inForce(YearMonth month) {
        if (!Files.isDirectory(root().defaultConfigFolder())) {
            throw new UsageException(month
                    + " has no up-to-date lines to compare with. Under the configuration in force, run: tollbook bill --period "
                    + month);
        }
        return Configuration.load(root().defaultConfigFolder());
    }
}
