package tollbook.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.StorageException;
import tollbook.common.money.Money;
import tollbook.common.time.Days;

/**
 * Copies a period's lines into the table {@code invoice_row}, for users' own SQL. Tollbook reads only the lines file.
 */
final class InvoiceRows {
    private static final String TABLE = "invoice_row (bill_period, line_number, account_index, account, item, code,"
            + " jurisdiction, description, quantity, unit, rate, amount, tariff_ref, for_period)";
    private static final int BATCH_ROWS = 1000;

    private InvoiceRows() {}

    private interface RowSink {
        void add(long number, @Nullable Object[] cells) throws SQLException, IOException;
    }

    static boolean canLoad(InvoiceLinesFile lines) {
        try {
            InvoiceReader.open(lines, 0).close();
            return true;
        } catch (StorageException e) {
            return false;
        }
    }

    /** Replaces the period's rows. Call this method within a transaction. */
    static void replace(JdbcTemplate jdbc, PeriodBill bill) {
        // Open, and so verify, the file first: a failure in the middle of a COPY would leave the connection unusable.
        try (InvoiceReader reader = InvoiceReader.open(bill.lines(), 0)) {
            int period = Days.epochMonthOf(bill.period());
            jdbc.update("DELETE FROM invoice_row WHERE bill_period = ?", period);
            jdbc.execute((ConnectionCallback<Boolean>) connection -> {
                try {
                    if (connection.isWrapperFor(PGConnection.class)) {
                        copy(connection.unwrap(PGConnection.class), period, reader);
                    } else {
                        insert(connection, period, reader);
                    }
                    return true;
                } catch (IOException e) {
                    throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
                }
            });
        }
    }

    private static void copy(PGConnection connection, int period, InvoiceReader reader)
            throws SQLException, IOException {
        PGCopyOutputStream stream = new PGCopyOutputStream(connection, "COPY " + TABLE + " FROM STDIN (FORMAT csv)");
        try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
            StringBuilder row = new StringBuilder();
            forEachRow(period, reader, (number, cells) -> {
                row.setLength(0);
                for (Object cell : cells) {
                    // COPY reads an empty, unquoted cell as NULL, so all text is quoted.
                    if (cell instanceof String text) {
                        row.append('"')
                                .append(text.replace("\"", "\"\"").replace('\0', '\uFFFD'))
                                .append('"');
                    } else if (cell != null) {
                        row.append(cell);
                    }
                    row.append(',');
                }
                row.setCharAt(row.length() - 1, '\n');
                out.append(row);
            });
        }
    }

    private static void insert(Connection connection, int period, InvoiceReader reader)
            throws SQLException, IOException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO " + TABLE + " VALUES (?" + ", ?".repeat(13) + ")")) {
            forEachRow(period, reader, (number, cells) -> {
                for (int i = 0; i < cells.length; i++) {
                    insert.setObject(i + 1, cells[i]);
                }
                insert.addBatch();
                if (number % BATCH_ROWS == 0) {
                    insert.executeBatch();
                }
            });
            insert.executeBatch();
        }
    }

    private static void forEachRow(int period, InvoiceReader reader, RowSink sink) throws SQLException, IOException {
        long number = 0;
        for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
            for (InvoiceLine line : invoice.lines()) {
                number++;
                sink.add(number, new @Nullable Object[] {
                    period,
                    number,
                    invoice.index(),
                    invoice.account(),
                    line.item(),
                    line.code().text(),
                    line.jurisdiction().label(),
                    line.description(),
                    line.quantity(),
                    line.unit(),
                    line.rate(),
                    line.isPriced() ? Money.centsToDollars(line.cents()) : null,
                    line.ref(),
                    Objects.toString(line.kind().forPeriod(), null)
                });
            }
        }
    }
}
