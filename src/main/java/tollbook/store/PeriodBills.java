package tollbook.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.billing.access.SplitsFile;
import tollbook.billing.invoice.ClassTotal;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.SharesFile;
import tollbook.common.time.Days;

/**
 * The bill of each period, and its totals. The tables are named {@code draft} and {@code draft_total}, but they hold
 * closed bills too.
 */
public final class PeriodBills {
    private static final String OWED_COLUMNS =
            "owed_name, owed_checksum, owed_digest, owed_usage_runs, owed_has_splits, owed_facts";

    private final JdbcTemplate jdbc;
    private final DataFolder folder;
    private final boolean copiesToInvoiceRows;

    /**
     * Makes a view of the tables.
     *
     * @param copiesToInvoiceRows whether each line is also copied to a table for SQL queries, which is done only in an
     *     external database
     */
    PeriodBills(JdbcTemplate jdbc, DataFolder folder, boolean copiesToInvoiceRows) {
        this.copiesToInvoiceRows = copiesToInvoiceRows;
        this.jdbc = jdbc;
        this.folder = folder;
    }

    /**
     * Saves a period's bill in place of its draft. The bill's files must already be synced. If the period is closed,
     * its row is not deleted and the insert fails.
     */
    public void put(PeriodBill bill) {
        int period = Days.epochMonthOf(bill.period());
        PeriodBill.InvoiceNumbers numbers = bill.invoiceNumbers();
        jdbc.update("DELETE FROM discarded_draft WHERE bill_period = ?", period);
        jdbc.update("DELETE FROM draft_total WHERE bill_period = ?", period);
        jdbc.update("DELETE FROM draft WHERE bill_period = ? AND first_invoice IS NULL", period);
        jdbc.update(
                "INSERT INTO draft (bill_period, run_id, execution_id, lines_name, checksum, config_digest, usage_runs, first_invoice, invoices) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                period,
                bill.runId(),
                bill.executionId(),
                relativePathOf(bill.lines()),
                bill.lines().checksum(),
                bill.configDigest(),
                bill.usageVersion(),
                numbers == null ? null : numbers.first(),
                numbers == null ? null : numbers.count());
        setOwed(bill.period(), bill.owed());
        for (ClassTotal total : bill.lines().totals()) {
            jdbc.update(
                    "INSERT INTO draft_total (bill_period, line_class, jurisdiction, line_count, cents) VALUES (?, ?, ?, ?, ?)",
                    period,
                    total.codeClass(),
                    total.jurisdiction(),
                    total.lineCount(),
                    total.cents());
        }
        if (copiesToInvoiceRows) {
            InvoiceRows.replace(jdbc, bill);
        }
    }

    /** Replaces a closed period's owed lines as a later period closes, and keeps the old ones in case that is reopened. */
    public void replaceOwed(YearMonth period, PeriodBill.OwedLines owed, YearMonth closing) {
        jdbc.update(
                "INSERT INTO earlier_owed (closed_period, bill_period, " + OWED_COLUMNS
                        + ") SELECT CAST(? AS INTEGER), bill_period, " + OWED_COLUMNS
                        + " FROM draft WHERE bill_period = ?",
                Days.epochMonthOf(closing),
                Days.epochMonthOf(period));
        setOwed(period, owed);
    }

    public void setOwed(YearMonth period, PeriodBill.OwedLines owed) {
        jdbc.update(
                "UPDATE draft SET (" + OWED_COLUMNS + ") = (?, ?, ?, ?, ?, ?) WHERE bill_period = ?",
                relativePathOf(owed.lines()),
                owed.lines().checksum(),
                owed.configDigest(),
                owed.usageVersion(),
                owed.hasSplits(),
                owed.facts(),
                Days.epochMonthOf(period));
    }

    /** Makes a closed bill a draft again, voids its invoice numbers, and takes back all else that its close recorded. */
    public void reopen(YearMonth closed) {
        int period = Days.epochMonthOf(closed);
        jdbc.update(
                "INSERT INTO void_bill (execution_id, bill_period, first_invoice, invoices, lines_name)"
                        + " SELECT execution_id, bill_period, first_invoice, invoices, lines_name FROM draft WHERE bill_period = ?",
                period);
        // With another execution id, an invoice job that began on the closed bill does not carry on with the draft.
        jdbc.update(
                "UPDATE draft SET first_invoice = NULL, invoices = NULL, execution_id = 0 WHERE bill_period = ?",
                period);
        jdbc.query(
                        "SELECT * FROM earlier_owed WHERE closed_period = ?",
                        (row, n) -> Map.entry(Days.yearMonth(row.getInt("bill_period")), readOwed(row)),
                        period)
                .forEach(earlier -> setOwed(earlier.getKey(), earlier.getValue()));
        jdbc.update("DELETE FROM earlier_owed WHERE closed_period = ?", period);
        jdbc.update("DELETE FROM billed_credit WHERE bill_period = ?", period);
        jdbc.update("DELETE FROM recorded_tables WHERE bill_period = ?", period);
    }

    /** Deletes a period's bill, which must not be closed. */
    public void deleteDraft(YearMonth period) {
        for (String table : List.of("invoice_row", "draft_total", "draft")) {
            jdbc.update("DELETE FROM " + table + " WHERE bill_period = ?", Days.epochMonthOf(period));
        }
    }

    /** Drops what was kept for reopening the periods before a month, since a purged period cannot be reopened. */
    void forgetEarlierOwedBefore(YearMonth firstKept) {
        jdbc.update("DELETE FROM earlier_owed WHERE closed_period < ?", Days.epochMonthOf(firstKept));
    }

    /** One more than any number given out so far, even if it is now void. */
    public long nextInvoiceNumber() {
        return Objects.requireNonNull(jdbc.queryForObject(
                "SELECT COALESCE(MAX(first_invoice + invoices), 1) FROM"
                        + " (SELECT first_invoice, invoices FROM draft UNION ALL SELECT first_invoice, invoices FROM void_bill) numbers",
                Long.class));
    }

    public SortedMap<YearMonth, PeriodBill> all() {
        Map<Integer, List<ClassTotal>> totals = new HashMap<>();
        jdbc.query("SELECT * FROM draft_total", row -> {
            totals.computeIfAbsent(row.getInt("bill_period"), period -> new ArrayList<>())
                    .add(new ClassTotal(
                            row.getString("line_class"),
                            row.getString("jurisdiction"),
                            row.getLong("line_count"),
                            row.getLong("cents")));
        });
        SortedMap<YearMonth, PeriodBill> bills = new TreeMap<>();
        jdbc.query("SELECT * FROM draft", row -> {
            PeriodBill bill = read(row, ClassTotal.merge(totals.getOrDefault(row.getInt("bill_period"), List.of())));
            bills.put(bill.period(), bill);
        });
        return bills;
    }

    /** The files of all bills, the {@code .splits} and {@code .shares} of each, which may not exist, and the recorded tables. */
    List<Path> files() {
        Stream<Path> lines = jdbc
                .query(
                        "SELECT lines_name FROM draft UNION SELECT owed_name FROM draft UNION SELECT owed_name FROM earlier_owed"
                                + " UNION SELECT lines_name FROM void_bill",
                        (row, n) -> folder.root().resolve(row.getString(1)))
                .stream();
        Stream<Path> tables = jdbc
                .query(
                        "SELECT DISTINCT digest FROM recorded_tables",
                        (row, n) -> folder.recordedTables(row.getString(1)))
                .stream();
        return Stream.concat(
                        lines.flatMap(file -> Stream.of(file, SplitsFile.pathFor(file), SharesFile.pathFor(file))),
                        tables)
                .toList();
    }

    private PeriodBill read(ResultSet row, List<ClassTotal> totals) throws SQLException {
        Long firstInvoice = row.getObject("first_invoice", Long.class);
        return new PeriodBill(
                Days.yearMonth(row.getInt("bill_period")),
                row.getLong("run_id"),
                row.getLong("execution_id"),
                row.getString("config_digest"),
                row.getInt("usage_runs"),
                new InvoiceLinesFile(
                        folder.root().resolve(row.getString("lines_name")), row.getInt("checksum"), totals),
                readOwed(row),
                firstInvoice == null ? null : new PeriodBill.InvoiceNumbers(firstInvoice, row.getLong("invoices")));
    }

    private PeriodBill.OwedLines readOwed(ResultSet row) throws SQLException {
        return new PeriodBill.OwedLines(
                new InvoiceLinesFile(
                        folder.root().resolve(row.getString("owed_name")), row.getInt("owed_checksum"), List.of()),
                row.getString("owed_digest"),
                row.getInt("owed_usage_runs"),
                row.getBoolean("owed_has_splits"),
                row.getString("owed_facts"));
    }

    private String relativePathOf(InvoiceLinesFile lines) {
        return folder.root().relativize(lines.file()).toString();
    }
}
