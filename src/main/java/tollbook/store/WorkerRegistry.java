package tollbook.store;

import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The table {@code worker}: the remote workers that have recently sent a heartbeat, by the database's clock. It only
 * informs; {@link PartitionClaims} decides who may commit. PostgreSQL only.
 */
public final class WorkerRegistry {
    private final JdbcTemplate jdbc;

    /**
     * A worker as of its last heartbeat.
     *
     * @param fingerprint identifies the worker's build and configuration (the column {@code edition})
     * @param refusedFingerprint the fingerprint of a job that the worker has turned down, or ""
     */
    public record WorkerStatus(String name, String fingerprint, String refusedFingerprint, boolean busy) {}

    WorkerRegistry(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** A name for this worker: its process id, and its address as the database sees it. */
    public String ownName() {
        return ProcessHandle.current().pid() + "@"
                + jdbc.queryForObject("SELECT COALESCE(host(inet_client_addr()), 'local')", String.class);
    }

    public void heartbeat(WorkerStatus worker) {
        jdbc.update(
                "INSERT INTO worker (name, edition, refuses, busy, seen) VALUES (?, ?, ?, ?, now()) ON CONFLICT (name)"
                        + " DO UPDATE SET edition = EXCLUDED.edition, refuses = EXCLUDED.refuses, busy = EXCLUDED.busy, seen = EXCLUDED.seen",
                worker.name(),
                worker.fingerprint(),
                worker.refusedFingerprint(),
                worker.busy());
    }

    /** Removes a worker, and also any worker that has sent no heartbeat for a day. */
    public void unregister(String name) {
        jdbc.update("DELETE FROM worker WHERE name = ? OR seen < now() - INTERVAL '1 day'", name);
    }

    public List<WorkerStatus> seenWithin(Duration time) {
        return jdbc.query(
                "SELECT name, edition, refuses, busy FROM worker WHERE seen > now() - ? * INTERVAL '1 second' ORDER BY name",
                (row, n) -> new WorkerStatus(row.getString(1), row.getString(2), row.getString(3), row.getBoolean(4)),
                time.toSeconds());
    }
}
