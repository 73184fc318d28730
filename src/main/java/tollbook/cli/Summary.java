package tollbook.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.batch.InvoiceOrder;
import tollbook.batch.Report;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.call.Tally;
import tollbook.invoice.ClassTotal;
import tollbook.money.Money;
import tollbook.store.DataFolder;
import tollbook.store.Draft;
import tollbook.store.Order;
import tollbook.support.Labels;

/** What a job command prints when it is done. */
final class Summary {
    private static final int TOP_REASONS = 5;

    private Summary() {}

    static String of(Report report, long recordsPerSecond, DataFolder folder) {
        Order.Kind kind = report.order().kind();
        List<String> sections = new ArrayList<>();
        if (kind.readsFiles() || report.filesRated() > 0) {
            sections.add(files(report, recordsPerSecond));
        }
        if (report.records().of(Status.SUSPENDED) > 0) {
            sections.add(suspense(report.records()));
        }
        if (kind.revises() || report.revisedFrom().total() > 0) {
            sections.add(revision(report.revisedFrom(), report.revisedTo(), "changed")
                    + report.periodsToBill().stream()
                            .map(period -> "To bring the draft up to date: tollbook bill --period " + period + "\n")
                            .collect(Collectors.joining()));
        }
        if (kind == Order.Kind.INVOICE) {
            sections.add("Wrote " + Labels.count(report.invoices(), "invoice") + " to "
                    + InvoiceOrder.of(report.order()).folder() + "\n");
        }
        report.drafts().forEach(draft -> sections.add(draft(draft, folder)));
        if (kind.bills() && report.drafts().isEmpty()) {
            sections.add("No open period has usage, so nothing was billed.\n");
        }
        return String.join("\n", sections);
    }

    /** Takes what the changed records had come to, and what they come to now. */
    static String revision(Tally before, Tally after, String verb) {
        if (before.total() == 0) {
            return "No record " + verb + ".\n";
        }
        Map<String, long[]> counts = new LinkedHashMap<>();
        for (Outcome outcome : Outcome.ALL) {
            long[] count = counts.computeIfAbsent(
                    (Labels.of(outcome.status()) + " " + outcome.reason()).strip(), name -> new long[2]);
            count[0] += before.of(outcome);
            count[1] += after.of(outcome);
        }
        TextTable table = new TextTable("lrr").row("", "before", "after");
        counts.values().removeIf(count -> count[0] + count[1] == 0);
        counts.forEach((name, count) -> table.row(name, Labels.grouped(count[0]), Labels.grouped(count[1])));
        return Labels.count(before.total(), "record") + " " + verb + ":\n" + table.render("  ");
    }

    private static String files(Report report, long recordsPerSecond) {
        Tally records = report.records();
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
            Arrays.stream(Status.values())
                    .forEach(status -> table.row(Labels.of(status), Labels.grouped(records.of(status))));
            text.append(table.render("  "));
        }
        return text.toString();
    }

    private static String suspense(Tally records) {
        TextTable table = new TextTable("rll");
        records.outcomes().stream()
                .filter(outcome -> outcome.status() == Status.SUSPENDED)
                .limit(TOP_REASONS)
                .forEach(outcome -> table.row(Labels.grouped(records.of(outcome)), outcome.reason(), outcome.cause()));
        return "Top suspense reasons:\n" + table.render("  ");
    }

    private static String draft(Draft draft, DataFolder folder) {
        TextTable table = new TextTable("llrr").row("class", "jurisdiction", "lines", "dollars");
        for (ClassTotal total : draft.lines().totals()) {
            table.row(
                    total.lineClass(),
                    total.jurisdiction(),
                    Labels.grouped(total.lines()),
                    Money.readable(total.cents()));
        }
        table.row(
                "total",
                "",
                Labels.grouped(draft.lines().lines()),
                Money.readable(draft.lines().cents()));
        return (draft.numbers() == null
                        ? "Draft for " + draft.period()
                        : "Closed " + draft.period() + ", with " + draft.numbers())
                + ":\n" + table.render("  ") + "Invoice lines are in " + folder.invoiceLines(draft.period()) + "\n";
    }
}
