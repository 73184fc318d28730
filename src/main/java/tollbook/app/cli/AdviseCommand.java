package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.operations.report.PlanAdvice;
import tollbook.operations.report.ReportPeriods;
import tollbook.operations.report.StoreSnapshot;

/** {@code tollbook advise}: compares an account's month on other plans. {@link PlanAdvice} does the work. */
@Command(
        name = "advise",
        description = "Show what an account's month would have cost on each other plan of its tariff.",
        footer = {
            "",
            "Examples:",
            "  tollbook advise H-2001",
            "  tollbook advise H-1001 --period 2026-11 --line 3045300101"
        })
final class AdviseCommand extends ReportCommand {
    @Parameters(paramLabel = "ACCOUNT", description = "The account's id.")
    private String account = "";

    @Option(names = "--period", paramLabel = "YYYY-MM", description = "The month. Default: the latest with usage.")
    private @Nullable YearMonth period;

    @Option(
            names = "--line",
            paramLabel = "NUMBER",
            description = "Move only this line. Default: all of the account's.")
    private String line = "";

    @Override
    public Integer call() {
        Configuration configuration = Configuration.load(root().configFolder());
        StoreSnapshot snapshot = root().snapshot();
        YearMonth month = ReportPeriods.withCalls(snapshot.periods(), period);
        show(new PlanAdviceView(PlanAdvice.of(snapshot, configuration, account, month, PhoneNumber.parse(line))));
        return ExitCode.DONE;
    }
}
