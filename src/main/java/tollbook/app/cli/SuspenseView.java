package tollbook.app.cli;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import tollbook.common.Json;
import tollbook.common.Labels;
import tollbook.operations.export.IsoTimeWriter;
import tollbook.operations.suspense.SuspendedRecord;
import tollbook.operations.suspense.SuspenseBacklog;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.history.StoredCalls;

/** The causes of suspense, and perhaps some of the records. */
record SuspenseView(List<SuspenseBacklog.Group> groups, List<SuspendedRecord> records, int limit, ZoneId zone)
        implements ReportView {
    static SuspenseView of(
            StoredCalls stored, SuspenseSelection selection, int most, boolean withRecords, ZoneId zone) {
        return new SuspenseView(
                SuspenseBacklog.groupByCause(stored, selection),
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
                .limit(limit)
                .forEach(group -> causes.row(
                        group.cause().key(),
                        group.cause().outcome().reason(),
                        group.cause().describe(group.records())));
        String text = Labels.count(totalRecords(), "record") + ", with " + Labels.count(groups.size(), "cause")
                + ".\n\n" + causes.render("  ") + omittedNote(groups.size(), "causes");
        if (records.isEmpty()) {
            return text
                    + "\nFor a cause's records: tollbook suspense list --cause CAUSE\nOnce it is mended:     tollbook suspense recycle\n";
        }
        TextTable table = new TextTable("lrllrl").row("FILE", "RECORD", "CALL ID", "ANSWERED", "SECONDS", "TEXT");
        records.forEach(record -> table.row(
                record.file(),
                Long.toString(record.recordNumber()),
                record.callId(),
                IsoTimeWriter.format(record.answerMillis(), zone),
                Labels.seconds(record.durationMillis()),
                record.originalText()));
        return text + "\n" + table.render("  ") + omittedNote(totalRecords(), "records");
    }

    @Override
    public Object jsonData() {
        return Json.object(
                "suspended", totalRecords(),
                "causes",
                        groups.stream()
                                .limit(limit)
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
                                        record.recordNumber(),
                                        "call_id",
                                        record.callId(),
                                        "answer_time",
                                        IsoTimeWriter.format(record.answerMillis(), zone),
                                        "cause",
                                        record.cause().key(),
                                        "original",
                                        record.originalText()))
                                .toList());
    }

    private long totalRecords() {
        return groups.stream().mapToLong(SuspenseBacklog.Group::records).sum();
    }

    private String omittedNote(long all, String what) {
        return all <= limit
                ? ""
                : "  and " + Labels.withCommas(all - limit) + " more " + what + "; --limit shows them\n";
    }
}
