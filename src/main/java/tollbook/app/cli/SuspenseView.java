package tollbook.app.cli;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import tollbook.common.Labels;
import tollbook.operations.export.IsoTimeWriter;
import tollbook.operations.suspense.SuspendedRecord;
import tollbook.operations.suspense.SuspenseBacklog;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.history.StoredCalls;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The report of {@code tollbook suspense list}.
 *
 * @param groups every cause, the most common first
 * @param records the records to list; empty if only the causes were asked for
 * @param limit the most causes to show
 */
record SuspenseView(List<SuspenseBacklog.Group> groups, List<SuspendedRecord> records, int limit, ZoneId zone)
        implements ReportView {
    static SuspenseView of(
            StoredCalls stored, SuspenseSelection selection, int limit, boolean withRecords, ZoneId zone) {
        return new SuspenseView(
                SuspenseBacklog.groupByCause(stored, selection),
                withRecords ? SuspendedRecord.page(stored, selection, 0, limit) : List.of(),
                limit,
                zone);
    }

    @Override
    public String text() {
        if (groups.isEmpty()) {
            return "No such record is in suspense.\n";
        }
        TextTable causes = new TextTable("lll").row("CAUSE", "REASON", "WHAT TO DO");
        for (SuspenseBacklog.Group group : groupsShown()) {
            SuspenseCause cause = group.cause();
            causes.row(cause.key(), cause.outcome().reason(), cause.describe(group.records()));
        }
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
    public void writeJson(ObjectNode json) {
        json.put("suspended", totalRecords());
        ArrayNode causes = json.putArray("causes");
        for (SuspenseBacklog.Group group : groupsShown()) {
            causes.addObject()
                    .put("cause", group.cause().key())
                    .put("reason", group.cause().outcome().reason())
                    .put("records", group.records())
                    .put("seconds", BigDecimal.valueOf(group.durationMillis(), 3))
                    .put("remedy", group.cause().detail());
        }
        ArrayNode array = json.putArray("records");
        for (SuspendedRecord record : records) {
            array.addObject()
                    .put("file", record.file())
                    .put("record", record.recordNumber())
                    .put("call_id", record.callId())
                    .put("answer_time", IsoTimeWriter.format(record.answerMillis(), zone))
                    .put("cause", record.cause().key())
                    .put("original", record.originalText());
        }
    }

    private List<SuspenseBacklog.Group> groupsShown() {
        return groups.subList(0, Math.min(limit, groups.size()));
    }

    private long totalRecords() {
        return groups.stream().mapToLong(SuspenseBacklog.Group::records).sum();
    }

    private String omittedNote(long total, String pluralNoun) {
        return total <= limit
                ? ""
                : "  and " + Labels.withCommas(total - limit) + " more " + pluralNoun + "; --limit shows them\n";
    }
}
