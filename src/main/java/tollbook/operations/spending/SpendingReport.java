package tollbook.operations.spending;

import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import tollbook.common.DurableFiles;
import tollbook.common.Labels;
import tollbook.store.DataFolder;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the last {@link SpendingCheck} found. It is kept as JSON, for the metrics and the console. No bill depends on it.
 *
 * @param runId the latest run whose calls were checked
 * @param findings the dearest first
 */
public record SpendingReport(int version, long runId, List<Finding> findings) {
    static final int VERSION = 1;
    static final SpendingReport NONE = new SpendingReport(VERSION, 0, List.of());

    /** Which of a day's calls are added up. */
    public enum Kind {
        DAY,
        INTERNATIONAL
    }

    /**
     * One account's unusual day. Amounts are in money units, before allowances and taxes.
     *
     * @param reason such as "over the limit of $200.00"
     * @param dearestCalls some of the calls, dearest first
     */
    public record Finding(
            String account, LocalDate day, Kind kind, long units, long calls, String reason, List<Call> dearestCalls) {
        public String describeCalls() {
            return Labels.count(calls, kind == Kind.DAY ? "call" : "international call");
        }
    }

    /** A call behind a finding. Its time is in the configured zone. */
    public record Call(
            String id, LocalDateTime answered, String calling, String called, long durationMillis, long units) {}

    /** A report that is missing, damaged or of a later version counts as none, and the next check replaces it. */
    public static SpendingReport read(DataFolder folder) {
        if (!Files.exists(folder.spendingReport())) {
            return NONE;
        }
        try {
            SpendingReport report = JsonMapper.shared().readValue(folder.spendingReport(), SpendingReport.class);
            return report != null && report.version == VERSION ? report : NONE;
        } catch (JacksonException e) {
            return NONE;
        }
    }

    void write(DataFolder folder) {
        DurableFiles.writeDurably(folder.spendingReport(), JsonMapper.shared().writeValueAsBytes(this));
    }

    public long accountCount() {
        return findings.stream().map(Finding::account).distinct().count();
    }

    public long accountCount(Kind kind) {
        return findings.stream()
                .filter(finding -> finding.kind == kind)
                .map(Finding::account)
                .distinct()
                .count();
    }
}
