package tollbook.app.cli;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.spending.SpendingReport;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The accounts that spent unusually much, and the dearest calls of each. */
record SpendingView(SpendingReport report) implements ReportView {
    private static final int FINDINGS_IN_SUMMARY = 10;

    /** The part of the nightly run's summary. */
    String summary() {
        if (report.findings().isEmpty()) {
            return "No account's spending was unusual.\n";
        }
        TextTable table = new TextTable("llrll");
        report.findings().stream()
                .limit(FINDINGS_IN_SUMMARY)
                .forEach(finding -> table.row(
                        finding.account(),
                        finding.day().toString(),
                        dollars(finding.units()),
                        finding.describeCalls(),
                        finding.reason()));
        return "Unusual spending by " + Labels.count(report.accountCount(), "account") + ":\n" + table.render("  ")
                + "For the whole list, with the calls: tollbook spending\n";
    }

    @Override
    public String text() {
        if (report.findings().isEmpty()) {
            return report.runId() == 0 ? "Spending has not been checked. 'tollbook nightly' checks it.\n" : summary();
        }
        return report.findings().stream().map(SpendingView::describe).collect(Collectors.joining("\n"));
    }

    private static String describe(SpendingReport.Finding finding) {
        TextTable table = new TextTable("llllrr").row("CALL", "ANSWERED", "FROM", "TO", "SECONDS", "DOLLARS");
        finding.dearestCalls()
                .forEach(call -> table.row(
                        call.id(),
                        call.answered().toLocalTime().toString(),
                        call.calling(),
                        call.called(),
                        Labels.seconds(call.durationMillis()),
                        dollars(call.units())));
        return finding.account() + " on " + finding.day() + ": $" + dollars(finding.units()) + " for "
                + finding.describeCalls() + ", " + finding.reason() + ". The dearest:\n" + table.render("  ");
    }

    @Override
    public void writeJson(ObjectNode json) {
        ArrayNode findings = json.putArray("findings");
        for (SpendingReport.Finding finding : report.findings()) {
            ArrayNode calls = findings.addObject()
                    .put("account", finding.account())
                    .put("day", finding.day().toString())
                    .put("kind", Labels.of(finding.kind()))
                    .put("amount", Money.centsToDollars(Money.roundToCents(finding.units())))
                    .put("calls", finding.calls())
                    .put("reason", finding.reason())
                    .putArray("dearest_calls");
            finding.dearestCalls()
                    .forEach(call -> calls.addObject()
                            .put("call_id", call.id())
                            .put("answer_time", call.answered().toString())
                            .put("calling", call.calling())
                            .put("called", call.called())
                            .put("duration", BigDecimal.valueOf(call.durationMillis(), 3))
                            .put("charge", new BigDecimal(Money.formatUnits(call.units()))));
        }
    }

    private static String dollars(long units) {
        return Money.formatCents(Money.roundToCents(units));
    }
}
