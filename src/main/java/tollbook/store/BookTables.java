package tollbook.store;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import tollbook.common.time.Days;
import tollbook.config.customer.Credit;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.InvoiceCode;

/** The tables behind {@link BookEntries}, and the table that says how far each period's calls have been refreshed. */
public final class BookTables {
    private final JdbcTemplate jdbc;
    private final DataFolder folder;

    /** Says that a period's calls from all runs up to one have been rated under the facts with this digest. */
    public record Refreshed(String facts, long runId) {}

    BookTables(JdbcTemplate jdbc, DataFolder folder) {
        this.jdbc = jdbc;
        this.folder = folder;
    }

    BookEntries entries() {
        Map<YearMonth, List<Credit.Key>> credits = new TreeMap<>();
        jdbc.query("SELECT * FROM billed_credit", row -> {
            credits.computeIfAbsent(Days.yearMonth(row.getInt("bill_period")), period -> new ArrayList<>())
                    .add(new Credit.Key(
                            row.getString("account"),
                            row.getInt("epoch_day"),
                            row.getLong("cents"),
                            row.getString("item"),
                            InvoiceCode.parse(row.getString("code")),
                            Jurisdiction.fromLabel(row.getString("jurisdiction"))));
        });
        return new BookEntries(
                byPeriod("SELECT bill_period, digest FROM recorded_tables", (row, n) -> row.getString(2)),
                credits,
                jdbc.query(
                        "SELECT * FROM void_bill ORDER BY execution_id",
                        (row, n) -> new BookEntries.VoidBill(
                                Days.yearMonth(row.getInt("bill_period")),
                                new PeriodBill.InvoiceNumbers(row.getLong("first_invoice"), row.getLong("invoices")),
                                folder.root().resolve(row.getString("lines_name")))),
                byPeriod("SELECT bill_period, usage_runs FROM discarded_draft", (row, n) -> row.getInt(2)));
    }

    /** The file with this digest must already be synced. */
    public void setRecordedTables(YearMonth period, String digest) {
        jdbc.update("DELETE FROM recorded_tables WHERE bill_period = ?", Days.epochMonthOf(period));
        jdbc.update(
                "INSERT INTO recorded_tables (bill_period, digest) VALUES (?, ?)", Days.epochMonthOf(period), digest);
    }

    public void addBilledCredit(YearMonth period, Credit.Key credit) {
        jdbc.update(
                "INSERT INTO billed_credit (bill_period, account, epoch_day, cents, item, code, jurisdiction) VALUES (?, ?, ?, ?, ?, ?, ?)",
                Days.epochMonthOf(period),
                credit.account(),
                credit.day(),
                credit.cents(),
                credit.item(),
                credit.code().text(),
                credit.jurisdiction().label());
    }

    public void markDiscarded(YearMonth period, int usageVersion) {
        jdbc.update("DELETE FROM discarded_draft WHERE bill_period = ?", Days.epochMonthOf(period));
        jdbc.update(
                "INSERT INTO discarded_draft (bill_period, usage_runs) VALUES (?, ?)",
                Days.epochMonthOf(period),
                usageVersion);
    }

    public Map<YearMonth, Refreshed> refreshedPeriods() {
        return byPeriod(
                "SELECT rated_period, facts, run_id FROM refreshed_period",
                (row, n) -> new Refreshed(row.getString(2), row.getLong(3)));
    }

    public void setRefreshedPeriods(Map<YearMonth, Refreshed> periods) {
        jdbc.update("DELETE FROM refreshed_period");
        periods.forEach((period, refreshed) -> jdbc.update(
                "INSERT INTO refreshed_period (rated_period, facts, run_id) VALUES (?, ?, ?)",
                Days.epochMonthOf(period),
                refreshed.facts,
                refreshed.runId));
    }

    /** The first column of the query is the period. */
    private <T> Map<YearMonth, T> byPeriod(String query, RowMapper<T> value) {
        Map<YearMonth, T> found = new TreeMap<>();
        jdbc.query(query, row -> {
            found.put(Days.yearMonth(row.getInt(1)), value.mapRow(row, found.size()));
        });
        return found;
    }
}
