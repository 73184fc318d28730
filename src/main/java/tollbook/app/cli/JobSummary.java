package tollbook.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.billing.invoice.ClassTotal;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.job.JobReport;
import tollbook.operations.monthend.InvoiceRequest;
import tollbook.store.DataFolder;
import tollbook.store.JobRequest;
import tollbook.store.PeriodBill;

/** What a job command prints when it is done. */
final class JobSummary {
    private static final int MAX_SUSPENSE_REASONS = 5;

    private JobSummary() {}

    static String of(JobReport report, long recordsPerSecond, DataFolder folder) {
        JobRequest.Kind kind = report.request().kind();
        List<String> sections = new ArrayList<>();
        if (kind.readsFiles() || report.filesRated() > 0) {
            sections.add(describeFiles(report, recordsPerSecond));
        }
        if (report.records().count(RecordStatus.SUSPENDED) > 0) {
            sections.add(describeSuspense(report.records()));
        }
        if (kind.revises() || report.revisedFrom().total() > 0) {
            sections.add(describeRevision(report.revisedFrom(), report.revisedTo(), "changed")
                    + report.periodsToBill().stream()
                            .map(period -> "To bring the draft up to date: tollbook bill --period " + period + "\n")
                            .collect(Collectors.joining()));
        }
        if (kind == JobRequest.Kind.INVOICE) {
            sections.add("Wrote " + Labels.count(report.invoices(), "invoice") + " to "
                    + InvoiceRequest.of(report.request()).folder() + "\n");
        }
        report.bills().forEach(bill -> sections.add(describeBill(bill, folder)));
        if (kind.bills() && report.bills().isEmpty()) {
            sections.add("No open period has usage, so nothing was billed.\n");
        }
        return String.join("\n", sections);
    }

    /** Describes the outcomes of the changed records, before and after, as a table. */
    static String describeRevision(OutcomeTally before, OutcomeTally after, String verb) {
        if (before.total() == 0) {
            return "No record " + verb + ".\n";
        }
        Map<String, long[]> counts = new LinkedHashMap<>();
        for (Outcome outcome : Outcome.ALL) {
            long[] count = counts.computeIfAbsent(
                    (Labels.of(outcome.status()) + " " + outcome.reason()).strip(), name -> new long[2]);
            count[0] += before.count(outcome);
            count[1] += after.count(outcome);
        }
        TextTable table = new TextTable("lrr").row("", "before", "after");
        counts.values().removeIf(count -> count[0] + count[1] == 0);
        counts.forEach((name, count) -> table.row(name, Labels.withCommas(count[0]), Labels.withCommas(count[1])));
        long gone = before.total() - after.total();
        if (gone > 0) {
            table.row("withdrawn", "0", Labels.withCommas(gone));
        }
        return Labels.count(before.total(), "record") + " " + verb + ":\n" + table.render("  ");
    }

    private static String describeFiles(JobReport report, long recordsPerSecond) {
        OutcomeTally records = report.records();
        StringBuilder text = new StringBuilder();
        if (report.filesRated() == 0) {
            text.append("No new files to rate.");
        } else {
            text.append("Rated ")
                    .append(Labels.count(report.filesRated(), "file"))
                    .append(": ");
            text.append(Labels.count(records.total(), "record"));
            text.append(
                    recordsPerSecond == 0 ? "." : ", at " + Labels.count(recordsPerSecond, "record") + " a second.");
        }
        if (report.filesRatedBefore() > 0) {
            text.append(" Passed over ")
                    .append(Labels.count(report.filesRatedBefore(), "file"))
                    .append(" rated before.");
        }
        text.append('\n');
        if (report.filesRated() > 0) {
            TextTable table = new TextTable("lr");
            Arrays.stream(RecordStatus.values())
                    .forEach(status -> table.row(Labels.of(status), Labels.withCommas(records.count(status))));
            text.append(table.render("  "));
        }
        return text.toString();
    }

    private static String describeSuspense(OutcomeTally records) {
        TextTable table = new TextTable("rll");
        records.outcomes().stream()
                .filter(outcome -> outcome.status() == RecordStatus.SUSPENDED)
                .limit(MAX_SUSPENSE_REASONS)
                .forEach(outcome ->
                        table.row(Labels.withCommas(records.count(outcome)), outcome.reason(), outcome.cause()));
        return "Top suspense reasons:\n" + table.render("  ");
    }

    private static String describeBill(PeriodBill bill, DataFolder folder) {
        TextTable table = new TextTable("llrr").row("class", "jurisdiction", "lines", "dollars");
        for (ClassTotal total : bill.lines().totals()) {
            table.row(
                    total.codeClass(),
                    total.jurisdiction(),
                    Labels.withCommas(total.lineCount()),
                    Money.formatCents(total.cents()));
        }
        table.row(
                "total",
                "",
                Labels.withCommas(bill.lines().lineCount()),
                Money.formatCents(bill.lines().cents()));
        return (bill.invoiceNumbers() == null
                        ? "Draft for " + bill.period()
                        : "Closed " + bill.period() + ", with " + bill.invoiceNumbers())
                + ":\n" + table.render("  ") + "Invoice lines are in " + folder.publishedLines(bill.period()) + "\n";
    }
}
