package tollbook.store;

import java.util.Objects;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The segments whose records have yet to be joined with the other records of their calls. A segment enters the queue in
 * the transaction that stores its run, and leaves it in the transaction that stores the result.
 */
public final class AssemblyQueue {
    static final String FILES_WITH_PARTS_IN =
            "SELECT file_id FROM listed_segment WHERE last_part_minute >= ? AND first_part_minute <= ?";

    private final JdbcTemplate jdbc;

    AssemblyQueue(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Adds the segments with parts that a run wrote, changed or looked at. */
    public void addSegmentsOf(long runId) {
        String update = "UPDATE listed_segment SET assembly_due = TRUE WHERE last_part_minute >= 0 AND NOT purged AND ";
        jdbc.update(update + "run_id = ?", runId);
        jdbc.update(update + "id IN (SELECT segment_id FROM replacement WHERE run_id = ?)", runId);
    }

    public int size() {
        return Objects.requireNonNull(
                jdbc.queryForObject("SELECT COUNT(*) FROM listed_segment WHERE assembly_due = TRUE", Integer.class));
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** Whether any segment has parts of calls, and so could enter the queue. */
    public boolean hasAnyParts() {
        return !jdbc.queryForList("SELECT 1 FROM listed_segment WHERE last_part_minute >= 0 LIMIT 1")
                .isEmpty();
    }

    public void remove(long segmentId) {
        jdbc.update("UPDATE listed_segment SET assembly_due = FALSE WHERE id = ?", segmentId);
    }
}
