package tollbook.store;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The partitions that are open to workers, and who took each last. Only the last may commit, and nobody may once the
 * row is gone. For PostgreSQL.
 *
 * <p>An edition names a program and a configuration. Only a worker of the manager's edition can take a partition.
 */
public final class PartitionClaims {
    private final JdbcTemplate jdbc;

    /** The partition has gone to another worker, or its job has ended. */
    public static final class ClaimLostException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A partition that a worker has taken. */
    public record Claim(long runId, CommitFence fence) {}

    /** A job that has partitions open. */
    public record Offer(long jobId, String workerFingerprint) {}

    PartitionClaims(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void offer(long stepExecutionId, long runId, String edition) {
        jdbc.update(
                "INSERT INTO partition_claim (step_execution_id, run_id, edition) VALUES (?, ?, ?)",
                stepExecutionId,
                runId,
                edition);
    }

    public Optional<Offer> findOffer() {
        return jdbc
                .query(
                        "SELECT job_execution_id, edition FROM partition_claim JOIN batch_step_execution USING (step_execution_id) LIMIT 1",
                        (row, n) -> new Offer(row.getLong(1), row.getString(2)))
                .stream()
                .findFirst();
    }

    /** Waits for the commits that are under way. After it, no worker can change anything. */
    public void withdrawAll() {
        jdbc.update("DELETE FROM partition_claim");
    }

    /**
     * Takes a partition, from whoever has it. Empty if it is not on offer to this edition.
     *
     * @param longestHold after which the server ends a transaction that is idle behind the fence, so that a worker that
     *     freezes in mid-commit cannot keep others waiting
     */
    public Optional<Claim> claim(long stepExecutionId, String edition, Duration longestHold) {
        String token = UUID.randomUUID().toString().replace("-", "");
        return jdbc
                .query(
                        "UPDATE partition_claim SET token = ? WHERE step_execution_id = ? AND edition = ? RETURNING run_id",
                        (row, n) -> new Claim(row.getLong(1), new RowFence(jdbc, stepExecutionId, token, longestHold)),
                        token,
                        stepExecutionId,
                        edition)
                .stream()
                .findFirst();
    }

    private record RowFence(JdbcTemplate jdbc, long stepExecutionId, String token, Duration maxIdleTime)
            implements CommitFence {
        @Override
        public void hold() {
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
