package tollbook.app.cli;

import java.time.ZoneId;
import java.util.List;
import tollbook.operations.export.IsoTimeWriter;
import tollbook.store.AuditLog;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The report of {@code tollbook audit log}, with times in the site's zone. */
record AuditLogView(List<AuditLog.Entry> entries, ZoneId zone) implements ReportView {
    private static final int DIGEST_DIGITS_SHOWN = 12;

    @Override
    public String text() {
        if (entries.isEmpty()) {
            return "Nothing has been done yet.\n";
        }
        TextTable table = new TextTable("lllll").row("TIME", "USER", "CONFIGURATION", "ACTION", "DETAIL");
        for (AuditLog.Entry entry : entries) {
            String digest = entry.configDigest();
            String shortDigest = digest.substring(0, Math.min(DIGEST_DIGITS_SHOWN, digest.length()));
            table.row(timeOf(entry), entry.user(), shortDigest, entry.action(), entry.detail());
        }
        return table.render("");
    }

    @Override
    public void writeJson(ObjectNode json) {
        ArrayNode array = json.putArray("entries");
        for (AuditLog.Entry entry : entries) {
            array.addObject()
                    .put("time", timeOf(entry))
                    .put("user", entry.user())
                    .put("action", entry.action())
                    .put("detail", entry.detail())
                    .put("configuration", entry.configDigest());
        }
    }

    private String timeOf(AuditLog.Entry entry) {
        return IsoTimeWriter.format(entry.time().getEpochSecond() * 1000, zone);
    }
}
