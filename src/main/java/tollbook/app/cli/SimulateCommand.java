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

/** {@code tollbook simulate}: shows the {@link BillingImpact} of a proposed configuration on a stored month. */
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
        int maxAccounts = OptionConverters.positiveOrDefault("--top", top, 1_000_000, 10);
        CompiledConfiguration proposed = CompiledConfiguration.load(root().configFolder());
        StoreSnapshot snapshot = root().snapshot();
        YearMonth month = ReportPeriods.withCalls(snapshot.periods(), period);
        JobRequest rerate = JobRequest.of(JobRequest.Kind.RERATE, month);
        BillingImpact impact =
                BillingImpact.of(snapshot, proposed, () -> configurationInForce(month), rerate, maxAccounts);
        show(new ImpactView(impact, /* showsCodesPerAccount= */ false));
        return ExitCode.DONE;
    }

    /**
     * Loads the configuration that commands use without {@code --config}. It is needed only if the month has no
     * up-to-date invoice lines to compare with, and so must be billed first.
     */
    private Configuration configurationInForce(YearMonth month) {
        if (!Files.isDirectory(root().defaultConfigFolder())) {
            throw new UsageException(month
                    + " has no up-to-date lines to compare with. Under the configuration in force, run: tollbook bill --period "
                    + month);
        }
        return Configuration.load(root().defaultConfigFolder());
    }
}
