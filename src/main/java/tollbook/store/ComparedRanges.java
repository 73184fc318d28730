package tollbook.store;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.store.duplicate.BucketRange;

/**
 * The table {@code compared_range}: the duplicates that workers have found in each range of time buckets. The rows are
 * kept until their run is stored.
 */
public final class ComparedRanges {
    private final JdbcTemplate jdbc;

    ComparedRanges(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Saves the findings of a range. A range that is checked twice has the same findings, so the old row is replaced.
     */
    public void put(long runId, BucketRange range, byte[] findings) {
        jdbc.update("DELETE FROM compared_range WHERE run_id = ? AND first_bucket = ?", runId, range.first());
        jdbc.update(
                "INSERT INTO compared_range (run_id, first_bucket, last_bucket, findings) VALUES (?, ?, ?, ?)",
                runId,
                range.first(),
                range.last(),
                findings);
    }

    /** The ranges that have been checked so far, in rising order. */
    public List<BucketRange> ofRun(long runId) {
        return jdbc.query(
                "SELECT first_bucket, last_bucket FROM compared_range WHERE run_id = ? ORDER BY 1",
                (row, n) -> new BucketRange(row.getInt(1), row.getInt(2)),
                runId);
    }

    public byte[] findings(long runId, BucketRange range) {
        return jdbc.query(
                        "SELECT findings FROM compared_range WHERE run_id = ? AND first_bucket = ?",
                        (row, n) -> row.getBytes(1),
                        runId,
                        range.first())
                .get(0);
    }

    public void discardRun(long runId) {
        jdbc.update("DELETE FROM compared_range WHERE run_id = ?", runId);
    }
}
