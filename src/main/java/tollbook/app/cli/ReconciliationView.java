package tollbook.app.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.report.Reconciliation;
import tollbook.operations.report.RecordTotals;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The report of {@code tollbook reconcile}: records and seconds by file and by period, then each period's money. */
record ReconciliationView(Reconciliation report) implements ReportView {
    @Override
    public String text() {
        TextTable files = totalsTable("FILE");
        report.files()
                .forEach(file ->
                        addTotals(files, file.totals(), file.name() + (file.purged() ? " (some or all purged)" : "")));
        TextTable periods = totalsTable("PERIOD");
        TextTable money = new TextTable("llrrrrr")
                .row("PERIOD", "STATE", "CALLS $", "ROUNDING $", "USAGE LINES $", "ACCESS SECONDS", "ALL LINES $");
        for (Reconciliation.PeriodRow row : report.periods()) {
            addTotals(
                    periods,
                    row.totals(),
                    row.period() == null ? "none" : row.period().toString());
            Long usageCents = row.usageCents();
            if (row.period() != null) {
                money.row(
                        row.period().toString(),
                        row.state(),
                        Money.formatCents(row.callCents()),
                        usageCents == null ? "" : TextTable.signedDollars(usageCents - row.callCents()),
                        usageCents == null ? "" : Money.formatCents(usageCents),
                        Labels.seconds(row.accessMillis()),
                        row.totalCents() == null ? "" : Money.formatCents(row.totalCents()));
            }
        }
        return files.render("") + "\n" + periods.render("") + "\n" + money.render("") + "\n"
                + report.notes().stream().map(note -> "Note: " + note + "\n").collect(Collectors.joining())
                + (report.faults().isEmpty()
                        ? "Everything balances, and every checksum holds.\n"
                        : "IT DOES NOT BALANCE: " + Labels.count(report.faults().size(), "fault") + ".\n");
    }

    @Override
    public void writeJson(ObjectNode json) {
        json.put("balances", report.faults().isEmpty());
        report.faults().forEach(json.putArray("faults")::add);
        report.notes().forEach(json.putArray("notes")::add);
        ArrayNode files = json.putArray("files");
        for (Reconciliation.FileRow row : report.files()) {
            putTotals(files.addObject().put("file", row.name()).put("purged", row.purged()), row.totals());
        }
        ArrayNode periods = json.putArray("periods");
        for (Reconciliation.PeriodRow row : report.periods()) {
            ObjectNode period = periods.addObject()
                    .put("period", Objects.toString(row.period(), null))
                    .put("state", row.state());
            putTotals(period, row.totals());
            period.put("call_charges", Money.centsToDollars(row.callCents()))
                    .put("usage_lines", dollarsOrNull(row.usageCents()))
                    .put("access_seconds", BigDecimal.valueOf(row.accessMillis(), 3))
                    .put("all_lines", dollarsOrNull(row.totalCents()));
        }
    }

    private static TextTable totalsTable(String name) {
        return new TextTable("lrrrrrl").row("", "IN", "RATED", "DUPLICATE", "SKIPPED", "SUSPENDED", name);
    }

    private static void addTotals(TextTable table, RecordTotals totals, String name) {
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

    private static void putTotals(ObjectNode json, RecordTotals totals) {
        JsonReports.putCounts(json, "records", totals.records());
        ObjectNode seconds = json.putObject("seconds");
        for (RecordStatus status : RecordStatus.values()) {
            seconds.put(Labels.of(status), BigDecimal.valueOf(totals.durationMillis(status), 3));
        }
    }

    private static @Nullable BigDecimal dollarsOrNull(@Nullable Long cents) {
        return cents == null ? null : Money.centsToDollars(cents);
    }
}
