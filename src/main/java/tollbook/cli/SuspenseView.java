package tollbook.cli;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import tollbook.export.TimeText;
import tollbook.history.StoredCalls;
import tollbook.support.Json;
import tollbook.support.Labels;
import tollbook.suspense.Backlog;
import tollbook.suspense.Selection;
import tollbook.suspense.SuspendedRecord;

/** The causes of suspense, and perhaps some of the records. */
record SuspenseView(List<Backlog.Group> groups, List<SuspendedRecord> records, int most, ZoneId zone) implements View {
    static SuspenseView of(StoredCalls stored, Selection selection, int most, boolean withRecords, ZoneId zone) {
        return new SuspenseView(
                Backlog.of(stored, selection),
                withRecords ? SuspendedRecord.page(stored, selection, 0, most) : List.of(),
                most,
                zone);
    }

    @Override
    public String text() {
        if (groups.isEmpty()) {
            return "No such record is in suspense.\n";
        }
        TextTable causes = new TextTable("lll").row("CAUSE", "REASON", "WHAT TO DO");
        groups.stream()
                .limit(most)
                .forEach(group -> causes.row(
                        group.cause().key(),
                        group.cause().outcome().reason(),
                        group.cause().describe(group.records())));
        String text = Labels.count(total(), "record") + ", with " + Labels.count(groups.size(), "cause") + ".\n\n"
                + causes.render("  ") + more(groups.size(), "causes");
        if (records.isEmpty()) {
            return text
                    + "\nFor a cause's records: tollbook suspense list --cause CAUSE\nOnce it is mended:     tollbook suspense recycle\n";
        }
        TextTable table = new TextTable("lrllrl").row("FILE", "RECORD", "CALL ID", "ANSWERED", "SECONDS", "TEXT");
        records.forEach(record -> table.row(
                record.file(),
                Long.toString(record.record()),
                record.callId(),
                TimeText.of(record.answerMillis(), zone),
                Labels.seconds(record.durationMillis()),
                record.original()));
        return text + "\n" + table.render("  ") + more(total(), "records");
    }

    @Override
    public Object data() {
        return Json.object(
                "suspended", total(),
                "causes",
                        groups.stream()
                                .limit(most)
                                .map(group -> Json.object(
                                        "cause",
                                        group.cause().key(),
                                        "reason",
                                        group.cause().outcome().reason(),
                                        "records",
                                        group.records(),
                                        "seconds",
                                        BigDecimal.valueOf(group.durationMillis(), 3),
                                        "remedy",
                                        group.cause().detail()))
                                .toList(),
                "records",
                        records.stream()
                                .map(record -> Json.object(
                                        "file",
                                        record.file(),
                                        "record",
                                        record.record(),
                                        "call_id",
                                        record.callId(),
                                        "answer_time",
                                        TimeText.of(record.answerMillis(), zone),
                                        "cause",
                                        record.cause().key(),
                                        "original",
                                        record.original()))
                                .toList());
    }

    private long total() {
        return groups.stream().mapToLong(Backlog.Group::records).sum();
    }

    private String more(long all, String what) {
        return all <= most ? "" : "  and " + Labels.grouped(all - most) + " more " + what + "; --limit shows them\n";
    }
}
