package tollbook.store;

import java.util.HashMap;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;

/**
 * The table {@code outcome_count}: how many of each file's records had each outcome. A run adds positive counts for the
 * records that it stores and negative counts for those that it replaces, so the sum is the current state.
 */
public final class OutcomeCounts {
    private final JdbcTemplate jdbc;

    OutcomeCounts(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void add(long runId, long fileId, OutcomeTally tally) {
        insert(runId, fileId, tally, 1);
    }

    void subtract(long runId, long fileId, OutcomeTally tally) {
        insert(runId, fileId, tally, -1);
    }

    /**
     * The counts of the records that a run stored, by file id. For a run that read files, this leaves out what the run
     * changed in the files of earlier runs.
     */
    public Map<Long, OutcomeTally> addedBy(long runId) {
        String filesOfRun = "(SELECT id FROM source_file WHERE run_id = ?)";
        return query(
                "SUM(records)",
                "run_id = ? AND (file_id IN " + filesOfRun + " OR (records > 0 AND NOT EXISTS " + filesOfRun + "))",
                runId,
                runId,
                runId);
    }

    /** By how much a run that read files changed the counts of earlier runs' files. */
    public OutcomeTally changedInEarlierFilesBy(long runId) {
        return OutcomeTally.sum(query(
                        "SUM(records)",
                        "run_id = ? AND file_id NOT IN (SELECT id FROM source_file WHERE run_id = ?)",
                        runId,
                        runId)
                .values());
    }

    /** The previous outcomes of the records that a run replaced. */
    public OutcomeTally replacedBy(long runId) {
        return OutcomeTally.sum(
                query("-SUM(records)", "run_id = ? AND records < 0", runId).values());
    }

    /** The current counts by file id, summed over all stored runs. */
    public Map<Long, OutcomeTally> current() {
        return query("SUM(records)", "run_id IN (SELECT id FROM run WHERE stored)");
    }

    /** Counts what one run did as the work of another. */
    public void move(long fromRunId, long toRunId) {
        jdbc.update("UPDATE outcome_count SET run_id = ? WHERE run_id = ?", toRunId, fromRunId);
    }

    /** Forgets results that a run both stored and replaced, so that its summary counts each record once. No sum changes. */
    public void cancel(long runId, long fileId, OutcomeTally interim) {
        String ofFile = "run_id = ? AND file_id = ?";
        OutcomeTally added = OutcomeTally.sum(query("SUM(records)", ofFile + " AND records > 0", runId, fileId)
                .values());
        OutcomeTally replaced = OutcomeTally.sum(query("-SUM(records)", ofFile + " AND records < 0", runId, fileId)
                .values());
        for (Outcome outcome : interim.outcomes()) {
            long both = Math.min(interim.count(outcome), Math.min(added.count(outcome), replaced.count(outcome)));
            added.add(outcome, -both);
            replaced.add(outcome, -both);
        }
        jdbc.update("DELETE FROM outcome_count WHERE " + ofFile, runId, fileId);
        add(runId, fileId, added);
        subtract(runId, fileId, replaced);
    }

    /** How many stored records have an outcome. */
    public long count(Outcome outcome) {
        return OutcomeTally.sum(query(
                                "SUM(records)",
                                "outcome = ? AND run_id IN (SELECT id FROM run WHERE stored)",
                                outcome.name())
                        .values())
                .total();
    }

    /** The current counts of a file and of all later files. The rows of earlier runs are not read. */
    public Map<Long, OutcomeTally> currentFrom(long fileId) {
        return query(
                "SUM(records)",
                "run_id >= (SELECT run_id FROM source_file WHERE id = ?) AND file_id >= ?"
                        + " AND (SELECT stored FROM run WHERE id = run_id)",
                fileId,
                fileId);
    }

    void discardRun(long runId) {
        jdbc.update("DELETE FROM outcome_count WHERE run_id = ?", runId);
    }

    private void insert(long runId, long fileId, OutcomeTally tally, int sign) {
        for (Outcome outcome : tally.outcomes()) {
            jdbc.update(
                    "INSERT INTO outcome_count (run_id, file_id, outcome, records) VALUES (?, ?, ?, ?)",
                    runId,
                    fileId,
                    outcome.name(),
                    sign * tally.count(outcome));
        }
    }

    private Map<Long, OutcomeTally> query(String sum, String condition, Object... arguments) {
        Map<Long, OutcomeTally> byFile = new HashMap<>();
        jdbc.query(
                "SELECT file_id, outcome, " + sum + " FROM outcome_count WHERE " + condition
                        + " GROUP BY file_id, outcome",
                row -> {
                    byFile.computeIfAbsent(row.getLong(1), id -> new OutcomeTally())
                            .add(Outcome.valueOf(row.getString(2)), row.getLong(3));
                },
                arguments);
        return byFile;
    }
}
