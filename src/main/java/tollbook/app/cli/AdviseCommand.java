package tollbook.app.cli;

import java.time.YearMonth;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.Json;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.operations.report.PlanAdvice;
import tollbook.operations.report.ReportPeriods;
import tollbook.operations.report.StoreSnapshot;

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
        show(new AdviceView(PlanAdvice.of(snapshot, configuration, account, month, PhoneNumber.parse(line))));
        return ExitCode.DONE;
    }

    private record AdviceView(PlanAdvice advice) implements ReportView {
        @Override
        public String text() {
            TextTable table = new TextTable("llrrl").row("PLAN", "TOLL PLAN", "DOLLARS", "CHANGE", "NOTE");
            for (PlanAdvice.PlanOption option : advice.options()) {
                String note = Stream.of(
                                option.sameLineClass() ? "" : "for another class of line",
                                option.unpricedCalls() == 0
                                        ? ""
                                        : "leaves out " + Labels.count(option.unpricedCalls(), "call")
                                                + " that it has no rate for")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; "));
                table.row(
                        option.plan(),
                        option.tollPlan(),
                        Money.formatCents(option.cents()),
                        ImpactView.signedDollars(option.cents() - advice.currentCents()),
                        note);
            }
            return "As it is, " + advice.account() + " pays $" + Money.formatCents(advice.currentCents()) + " for "
                    + advice.period() + ", with " + Labels.count(advice.calls(), "call") + ".\n"
                    + (advice.options().isEmpty()
                            ? "Its tariff has no other plan for it.\n"
                            : table.render("  ") + "A plan may be open only to some customers; the tariff says.\n");
        }

        @Override
        public Object jsonData() {
            return Json.object(
                    "account",
                    advice.account(),
                    "period",
                    advice.period(),
                    "calls",
                    advice.calls(),
                    "amount",
                    Money.centsToDollars(advice.currentCents()),
                    "plans",
                    advice.options().stream()
                            .map(option -> Json.object(
                                    "tariff",
                                    option.tariff(),
                                    "plan",
                                    option.plan(),
                                    "toll_plan",
                                    option.tollPlan(),
                                    "amount",
                                    Money.centsToDollars(option.cents()),
                                    "change",
                                    Money.centsToDollars(option.cents() - advice.currentCents()),
                                    "same_class",
                                    option.sameLineClass(),
                                    "unpriced_calls",
                                    option.unpricedCalls()))
                            .toList());
        }
    }
}
