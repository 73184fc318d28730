package tollbook.store;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.invoice.ClassTotal;
import tollbook.invoice.LinesFile;
import tollbook.time.Days;

/** The tables of drafts and their totals. */
public final class Drafts {
    private final JdbcTemplate jdbc;
    private final DataFolder folder;

    Drafts(JdbcTemplate jdbc, DataFolder folder) {
        this.jdbc = jdbc;
        this.folder = folder;
    }

    /** Replaces the period's draft. Its file must already be synced. */
    public void put(Draft draft) {
        int period = Days.monthOf(draft.period());
        jdbc.update("DELETE FROM draft_total WHERE bill_period = ?", period);
        jdbc.update("DELETE FROM draft WHERE bill_period = ?", period);
        jdbc.update(
                "INSERT INTO draft (bill_period, execution_id, checksum, config_digest, usage_runs) VALUES (?, ?, ?, ?, ?)",
                period,
                draft.executionId(),
                draft.lines().checksum(),
                draft.configDigest(),
                draft.usageRuns());
        for (ClassTotal total : draft.lines().totals()) {
            jdbc.update(
                    "INSERT INTO draft_total (bill_period, line_class, jurisdiction, line_count, cents) VALUES (?, ?, ?, ?, ?)",
                    period,
                    total.lineClass(),
                    total.jurisdiction(),
                    total.lines(),
                    total.cents());
        }
    }

    public Optional<Draft> of(YearMonth period) {
        return query("bill_period = ?", Days.monthOf(period)).stream().findFirst();
    }

    public List<Draft> writtenBy(long executionId) {
        return query("execution_id = ?", executionId);
    }

    List<Path> files() {
        return jdbc.query(
                "SELECT bill_period, execution_id FROM draft",
                (row, n) -> folder.draft(Days.yearMonth(row.getInt(1)), row.getLong(2)));
    }

    private List<Draft> query(String condition, Object argument) {
        Map<Integer, List<ClassTotal>> totals = new HashMap<>();
        jdbc.query(
                "SELECT t.* FROM draft_total t WHERE bill_period IN (SELECT bill_period FROM draft WHERE " + condition
                        + ")",
                row -> {
                    totals.computeIfAbsent(row.getInt("bill_period"), period -> new ArrayList<>())
                            .add(new ClassTotal(
                                    row.getString("line_class"),
                                    row.getString("jurisdiction"),
                                    row.getLong("line_count"),
                                    row.getLong("cents")));
                },
                argument);
        return jdbc.query(
                "SELECT * FROM draft WHERE " + condition + " ORDER BY bill_period",
                (row, n) -> {
                    YearMonth period = Days.yearMonth(row.getInt("bill_period"));
                    long executionId = row.getLong("execution_id");
                    LinesFile lines = new LinesFile(
                            folder.draft(period, executionId),
                            row.getInt("checksum"),
                            ClassTotal.merge(totals.getOrDefault(row.getInt("bill_period"), List.of())));
                    return new Draft(
                            period, executionId, row.getString("config_digest"), row.getInt("usage_runs"), lines);
                },
                argument);
    }
}
