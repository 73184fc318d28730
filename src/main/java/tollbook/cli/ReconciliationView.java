package tollbook.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.call.Status;
import tollbook.money.Money;
import tollbook.report.Flow;
import tollbook.report.Reconciliation;
import tollbook.support.Json;
import tollbook.support.Labels;

/** Records and seconds by file and by period, and then each period's money. */
record ReconciliationView(Reconciliation report) implements View {
    @Override
    public String text() {
        TextTable files = flowTable("FILE");
        report.files()
                .forEach(file ->
                        addFlow(files, file.flow(), file.name() + (file.purged() ? " (some or all purged)" : "")));
        TextTable periods = flowTable("PERIOD");
        TextTable money = new TextTable("llrrrrr")
                .row("PERIOD", "STATE", "CALLS $", "ROUNDING $", "USAGE LINES $", "ACCESS SECONDS", "ALL LINES $");
        for (Reconciliation.PeriodRow row : report.periods()) {
            addFlow(
                    periods,
                    row.flow(),
                    row.period() == null ? "none" : row.period().toString());
            Long usage = row.usageCents();
            if (row.period() != null) {
                money.row(
                        row.period().toString(),
                        row.state(),
                        Money.readable(row.callCents()),
                        usage == null ? "" : ImpactView.signed(usage - row.callCents()),
                        usage == null ? "" : Money.readable(usage),
                        Labels.seconds(row.accessMillis()),
                        row.totalCents() == null ? "" : Money.readable(row.totalCents()));
            }
        }
        return files.render("") + "\n" + periods.render("") + "\n" + money.render("") + "\n"
                + report.remarks().stream()
                        .map(remark -> "Note: " + remark + "\n")
                        .collect(Collectors.joining())
                + (report.faults().isEmpty()
                        ? "Everything balances, and every checksum holds.\n"
                        : "IT DOES NOT BALANCE: " + Labels.count(report.faults().size(), "fault") + ".\n");
    }

    @Override
    public Object data() {
        return Json.object(
                "balances",
                report.faults().isEmpty(),
                "faults",
                report.faults(),
                "notes",
                report.remarks(),
                "files",
                report.files().stream()
                        .map(file -> Json.object(
                                "file",
                                file.name(),
                                "purged",
                                file.purged(),
                                "records",
                                file.flow().records().byStatus(),
                                "seconds",
                                secondsOf(file.flow())))
                        .toList(),
                "periods",
                report.periods().stream()
                        .map(row -> Json.object(
                                "period",
                                row.period(),
                                "state",
                                row.state(),
                                "records",
                                row.flow().records().byStatus(),
                                "seconds",
                                secondsOf(row.flow()),
                                "call_charges",
                                Money.dollars(row.callCents()),
                                "usage_lines",
                                row.usageCents() == null ? null : Money.dollars(row.usageCents()),
                                "access_seconds",
                                BigDecimal.valueOf(row.accessMillis(), 3),
                                "all_lines",
                                row.totalCents() == null ? null : Money.dollars(row.totalCents())))
                        .toList());
    }

    private static TextTable flowTable(String name) {
        return new TextTable("lrrrrrl").row("", "IN", "RATED", "DUPLICATE", "SKIPPED", "SUSPENDED", name);
    }

    private static void addFlow(TextTable table, Flow flow, String name) {
        List<String> records =
                new ArrayList<>(List.of("records", Labels.grouped(flow.records().total())));
        List<String> seconds = new ArrayList<>(List.of("seconds", Labels.seconds(flow.millis())));
        for (Status status : Status.values()) {
            records.add(Labels.grouped(flow.records().of(status)));
            seconds.add(Labels.seconds(flow.millis(status)));
        }
        records.add(name);
        seconds.add("");
        table.row(records.toArray(String[]::new)).row(seconds.toArray(String[]::new));
    }

    private static Map<String, BigDecimal> secondsOf(Flow flow) {
        Map<String, BigDecimal> seconds = new LinkedHashMap<>();
        Arrays.stream(Status.values())
                .forEach(status -> seconds.put(Labels.of(status), BigDecimal.valueOf(flow.millis(status), 3)));
        return seconds;
    }
}
