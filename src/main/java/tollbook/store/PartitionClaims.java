package tollbook.store;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The table {@code partition_claim}: the partitions that are on offer to remote workers, and which worker claimed each
 * last. Only that worker may commit, and no worker may once the offer is withdrawn. PostgreSQL only.
 *
 * <p>A worker fingerprint (the column {@code edition}) identifies a build of the program and a configuration. A worker
 * can claim a partition only if its fingerprint is the same as the manager's.
 */
public final class PartitionClaims {
    private final JdbcTemplate jdbc;

    /** Thrown when another worker has claimed the partition, or its job has ended. */
    public static final class ClaimLostException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A partition that a worker has claimed, with the fence that guards the worker's commits. */
    public record Claim(long runId, CommitFence fence) {}

    /** A job that has partitions on offer. */
    public record Offer(long jobId, String workerFingerprint) {}

    PartitionClaims(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void offer(long stepExecutionId, long runId, String workerFingerprint) {
        jdbc.update(
                "INSERT INTO partition_claim (step_execution_id, run_id, edition) VALUES (?, ?, ?)",
                stepExecutionId,
                runId,
                workerFingerprint);
    }

    public Optional<Offer> findOffer() {
        return jdbc
                .query(
                        "SELECT job_execution_id, edition FROM partition_claim JOIN batch_step_execution USING (step_execution_id) LIMIT 1",
                        (row, n) -> new Offer(row.getLong(1), row.getString(2)))
                .stream()
                .findFirst();
    }

    /**
     * Withdraws every offer, after waiting for the commits that are under way. From then on no worker can change
     * anything.
     */
    public void withdrawAll() {
        jdbc.update("DELETE FROM partition_claim");
    }

    /**
     * Claims a partition, even if another worker has it.
     *
     * @param maxIdleTime how long a transaction may be idle while it holds the fence before the server ends it, so that
     *     a worker that freezes during a commit cannot keep others waiting
     * @return empty if the partition is not on offer to workers with this fingerprint
     */
    public Optional<Claim> claim(long stepExecutionId, String workerFingerprint, Duration maxIdleTime) {
        String token = UUID.randomUUID().toString().replace("-", "");
        return jdbc
                .query(
                        "UPDATE partition_claim SET token = ? WHERE step_execution_id = ? AND edition = ? RETURNING run_id",
                        (row, n) -> new Claim(row.getLong(1), new RowFence(jdbc, stepExecutionId, token, maxIdleTime)),
                        token,
                        stepExecutionId,
                        workerFingerprint)
                .stream()
                .findFirst();
    }

    /** Holds the fence by locking the claim's row, which is found only while it still has this worker's token. */
    private record RowFence(JdbcTemplate jdbc, long stepExecutionId, String token, Duration maxIdleTime)
            implements CommitFence {
        @Override
        public void lockClaimOrThrow() {
            if (jdbc.queryForList(
                            "SELECT set_config('idle_in_transaction_session_timeout', ?, true) FROM partition_claim"
                                    + " WHERE step_execution_id = ? AND token = ? FOR UPDATE",
                            Long.toString(maxIdleTime.toMillis()),
                            stepExecutionId,
                            token)
                    .isEmpty()) {
                throw new ClaimLostException();
            }
        }
    }
}
