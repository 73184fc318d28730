package tollbook.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.common.time.Days;

/** The tables {@code run} and {@code run_period}: each run, and the periods whose usage it changed. */
public final class Runs {
    private static final String SELECT = "SELECT * FROM run ";

    private final JdbcTemplate jdbc;

    Runs(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public long nextId() {
        return Objects.requireNonNull(jdbc.queryForObject("SELECT COALESCE(MAX(id), 0) + 1 FROM run", Long.class));
    }

    public long lastStoredId() {
        return Objects.requireNonNull(
                jdbc.queryForObject("SELECT COALESCE(MAX(id), 0) FROM run WHERE stored", Long.class));
    }

    public void add(Run run) {
        YearMonth period = run.request().period();
        jdbc.update(
                "INSERT INTO run (id, command, bill_period, config_digest, ledger_digest, stored, ended, arguments) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                run.id(),
                run.kind().name(),
                period == null ? null : Days.epochMonthOf(period),
                run.configDigest(),
                run.dictionaryDigest(),
                run.callsStored(),
                run.ended(),
                run.request().encodeArguments());
    }

    public Run get(long id) {
        return jdbc.query(SELECT + "WHERE id = ?", Runs::read, id).get(0);
    }

    /** The runs that have been neither completed nor abandoned, oldest first. */
    public List<Run> unfinished() {
        return jdbc.query(SELECT + "WHERE NOT ended ORDER BY id", Runs::read);
    }

    /** The runs that have segments that are not purged, or that may still write segments. */
    List<Run> withLiveSegments() {
        return jdbc.query(
                SELECT + "WHERE id IN (SELECT run_id FROM listed_segment WHERE NOT purged) OR NOT (stored OR ended)",
                Runs::read);
    }

    /**
     * Whether every suspended record has already been tried under this configuration, so that recycling could change
     * nothing. That is so if no run has been stored under another configuration since the last full recycle under this
     * one.
     */
    public boolean isRecycledUnder(String configDigest) {
        return jdbc.queryForList(
                        "SELECT id FROM run WHERE stored AND config_digest <> ? AND id > (SELECT COALESCE(MAX(id), 0) FROM run"
                                + " WHERE stored AND command = 'RECYCLE' AND arguments = '' AND bill_period IS NULL AND config_digest = ?)",
                        configDigest,
                        configDigest)
                .isEmpty();
    }

    /** The ids of the runs that were made under a configuration. */
    public Set<Long> idsUnder(String configDigest) {
        return Set.copyOf(
                jdbc.query("SELECT id FROM run WHERE config_digest = ?", (row, n) -> row.getLong(1), configDigest));
    }

    /** Whether any calls that are still kept were rated under another configuration. */
    public boolean hasCallsUnderAnother(String configDigest) {
        return withLiveSegments().stream()
                .anyMatch(run -> run.callsStored() && !run.configDigest().equals(configDigest));
    }

    /** Makes the run's calls count, and raises the usage version of each period that they change. */
    public void markStored(long id, BitSet changedPeriods) {
        jdbc.update("UPDATE run SET stored = TRUE WHERE id = ?", id);
        changedPeriods.stream()
                .forEach(period ->
                        jdbc.update("INSERT INTO run_period (run_id, rated_period) VALUES (?, ?)", id, period));
    }

    public void markEnded(long id) {
        jdbc.update("UPDATE run SET ended = TRUE WHERE id = ?", id);
    }

    public List<YearMonth> periodsChangedBy(long id) {
        return jdbc.query(
                "SELECT rated_period FROM run_period WHERE run_id = ? ORDER BY 1",
                (row, n) -> Days.yearMonth(row.getInt(1)),
                id);
    }

    SortedMap<YearMonth, Integer> usageVersionsByPeriod() {
        SortedMap<YearMonth, Integer> counts = new TreeMap<>();
        jdbc.query("SELECT rated_period, COUNT(*) FROM run_period GROUP BY rated_period", row -> {
            counts.put(Days.yearMonth(row.getInt(1)), row.getInt(2));
        });
        return counts;
    }

    private static Run read(ResultSet row, int number) throws SQLException {
        Integer period = row.getObject("bill_period", Integer.class);
        return new Run(
                row.getLong("id"),
                new JobRequest(
                        JobRequest.Kind.valueOf(row.getString("command")),
                        period == null ? null : Days.yearMonth(period),
                        JobRequest.decodeArguments(row.getString("arguments"))),
                row.getString("config_digest"),
                row.getString("ledger_digest"),
                row.getBoolean("stored"),
                row.getBoolean("ended"));
    }
}
