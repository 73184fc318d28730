package tollbook.app.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Json;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.report.Reconciliation;
import tollbook.operations.report.RecordTotals;

/** Records and seconds by file and by period, and then each period's money. */
record ReconciliationView(Reconciliation report) implements ReportView {
    @Override
    public String text() {
        TextTable files = flowTable("FILE");
        report.files()
                .forEach(file ->
                        addFlow(files, file.totals(), file.name() + (file.purged() ? " (some or all purged)" : "")));
        TextTable periods = flowTable("PERIOD");
        TextTable money = new TextTable("llrrrrr")
                .row("PERIOD", "STATE", "CALLS $", "ROUNDING $", "USAGE LINES $", "ACCESS SECONDS", "ALL LINES $");
        for (Reconciliation.PeriodRow row : report.periods()) {
            addFlow(
                    periods,
                    row.totals(),
                    row.period() == null ? "none" : row.period().toString());
            Long usage = row.usageCents();
            if (row.period() != null) {
                money.row(
                        row.period().toString(),
                        row.state(),
                        Money.formatCents(row.callCents()),
                        usage == null ? "" : ImpactView.signedDollars(usage - row.callCents()),
                        usage == null ? "" : Money.formatCents(usage),
                        Labels.seconds(row.accessMillis()),
                        row.totalCents() == null ? "" : Money.formatCents(row.totalCents()));
            }
        }
        return files.render("") + "\n" + periods.render("") + "\n" + money.render("") + "\n"
                + report.notes().stream()
                        .map(remark -> "Note: " + remark + "\n")
                        .collect(Collectors.joining())
                + (report.faults().isEmpty()
                        ? "Everything balances, and every checksum holds.\n"
                        : "IT DOES NOT BALANCE: " + Labels.count(report.faults().size(), "fault") + ".\n");
    }

    @Override
    public Object jsonData() {
        return Json.object(
                "balances",
                report.faults().isEmpty(),
                "faults",
                report.faults(),
                "notes",
                report.notes(),
                "files",
                report.files().stream()
                        .map(file -> Json.object(
                                "file",
                                file.name(),
                                "purged",
                                file.purged(),
                                "records",
                                file.totals().records().byStatus(),
                                "seconds",
                                secondsOf(file.totals())))
                        .toList(),
                "periods",
                report.periods().stream()
                        .map(row -> Json.object(
                                "period",
                                row.period(),
                                "state",
                                row.state(),
                                "records",
                                row.totals().records().byStatus(),
                                "seconds",
                                secondsOf(row.totals()),
                                "call_charges",
                                Money.centsToDollars(row.callCents()),
                                "usage_lines",
                                row.usageCents() == null ? null : Money.centsToDollars(row.usageCents()),
                                "access_seconds",
                                BigDecimal.valueOf(row.accessMillis(), 3),
                                "all_lines",
                                row.totalCents() == null ? null : Money.centsToDollars(row.totalCents())))
                        .toList());
    }

    private static TextTable flowTable(String name) {
        return new TextTable("lrrrrrl").row("", "IN", "RATED", "DUPLICATE", "SKIPPED", "SUSPENDED", name);
    }

    private static void addFlow(TextTable table, RecordTotals totals, String name) {
        List<String> records = new ArrayList<>(
                List.of("records", Labels.withCommas(totals.records().total())));
        List<String> seconds = new ArrayList<>(List.of("seconds", Labels.seconds(totals.durationMillis())));
        for (RecordStatus status : RecordStatus.values()) {
            records.add(Labels.withCommas(totals.records().count(status)));
            seconds.add(Labels.seconds(totals.durationMillis(status)));
        }
        records.add(name);
        seconds.add("");
        table.row(records.toArray(String[]::new)).row(seconds.toArray(String[]::new));
    }

    private static Map<String, BigDecimal> secondsOf(RecordTotals totals) {
        Map<String, BigDecimal> seconds = new LinkedHashMap<>();
        Arrays.stream(RecordStatus.values())
                .forEach(
                        status -> seconds.put(Labels.of(status), BigDecimal.valueOf(totals.durationMillis(status), 3)));
        return seconds;
    }
}
