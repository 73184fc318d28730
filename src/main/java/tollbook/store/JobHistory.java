package tollbook.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.UsageException;

/**
 * The history of job executions. It reads Spring Batch's tables directly, so that listing jobs needs no application
 * context.
 */
public final class JobHistory {
    /** The job parameter that ties a job instance to its run. */
    public static final String RUN_PARAMETER = "run";

    public static final String KILLED_MESSAGE = "Its process ended without warning, as after kill -9 or a power cut.";

    private static final String SELECT = "SELECT e.*, p.parameter_value FROM batch_job_execution e"
            + " JOIN batch_job_execution_params p ON p.job_execution_id = e.job_execution_id AND p.parameter_name = '"
            + RUN_PARAMETER + "' ";

    private final JdbcTemplate jdbc;

    /**
     * The status and times of a job execution, or of one of its steps.
     *
     * @param status the name of Spring Batch's {@code BatchStatus}, such as COMPLETED
     * @param end null until it ends
     */
    public record ExecutionState(
            String status, LocalDateTime start, @Nullable LocalDateTime end) {
        /** The time taken, or 0 until it ends. */
        public long millis() {
            return end == null ? 0 : Math.max(0, Duration.between(start, end).toMillis());
        }

        /**
         * Whether the status says that it is running. A killed job keeps such a status; see {@link Store#hasLiveJob}.
         */
        public boolean looksRunning() {
            return List.of("STARTING", "STARTED", "STOPPING").contains(status);
        }
    }

    /** One attempt at a {@link Run}, which users know as a job. The message says why it did not complete. */
    public record Execution(long id, long runId, ExecutionState span, String message) {}

    /** A step or partition of an execution. */
    public record StepRow(String name, ExecutionState span, long commits) {}

    JobHistory(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** The latest executions, newest first. */
    public List<Execution> latest(int limit) {
        return jdbc.query(SELECT + "ORDER BY e.job_execution_id DESC LIMIT ?", JobHistory::read, limit);
    }

    public Optional<Execution> find(long id) {
        return jdbc.query(SELECT + "WHERE e.job_execution_id = ?", JobHistory::read, id).stream()
                .findFirst();
    }

    public Optional<Execution> lastOfRun(long runId) {
        return jdbc
                .query(
                        SELECT + "WHERE p.parameter_value = ? ORDER BY e.job_execution_id DESC LIMIT 1",
                        JobHistory::read,
                        Long.toString(runId))
                .stream()
                .findFirst();
    }

    public boolean hasEarlierAttempt(Execution execution) {
        return !jdbc.query(
                        SELECT + "WHERE p.parameter_value = ? AND e.job_execution_id < ? LIMIT 1",
                        JobHistory::read,
                        Long.toString(execution.runId()),
                        execution.id())
                .isEmpty();
    }

    /** The execution with this id, or a usage error that says how to find one. */
    public Execution get(long id) {
        return find(id).orElseThrow(() -> noSuchJob(id));
    }

    public static UsageException noSuchJob(long id) {
        return new UsageException("There is no job " + id + ". 'tollbook jobs list' shows the jobs there are.");
    }

    public List<StepRow> steps(long executionId) {
        return jdbc.query(
                "SELECT * FROM batch_step_execution WHERE job_execution_id = ? ORDER BY step_execution_id",
                (row, n) -> new StepRow(row.getString("step_name"), readSpan(row), row.getLong("commit_count")),
                executionId);
    }

    private static Execution read(ResultSet row, int number) throws SQLException {
        return new Execution(
                row.getLong("job_execution_id"),
                Long.parseLong(row.getString("parameter_value")),
                readSpan(row),
                Objects.requireNonNullElse(row.getString("exit_message"), ""));
    }

    private static ExecutionState readSpan(ResultSet row) throws SQLException {
        LocalDateTime start = row.getObject("start_time", LocalDateTime.class);
        return new ExecutionState(
                Objects.requireNonNullElse(row.getString("status"), "STARTING"),
                start == null ? row.getObject("create_time", LocalDateTime.class) : start,
                row.getObject("end_time", LocalDateTime.class));
    }
}
