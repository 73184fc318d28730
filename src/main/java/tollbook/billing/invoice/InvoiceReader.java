package tollbook.billing.invoice;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tollbook.common.StorageException;
import tollbook.common.money.Money;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.CodeClass;
import tollbook.config.tariff.InvoiceCode;

/** Reads a {@link InvoiceLinesFile} one account at a time. Opening verifies the checksum of the whole file. For one thread. */
public final class InvoiceReader implements AutoCloseable {
    // The columns of InvoiceLinesCsv.HEADER, which starts with the period.
    private static final int ACCOUNT = 1;
    private static final int ITEM = 2;
    private static final int CODE = 3;
    private static final int JURISDICTION = 4;
    private static final int DESCRIPTION = 5;
    private static final int QUANTITY = 6;
    private static final int UNIT = 7;
    private static final int RATE = 8;
    private static final int AMOUNT = 9;
    private static final int TARIFF_REF = 10;
    private static final int FOR_PERIOD = 11;

    private final Path file;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> rows;
    private @Nullable CsvRecord nextRow;
    private long position;
    private final Map<String, Jurisdiction> jurisdictionsByLabel = new HashMap<>();

    private InvoiceReader(InvoiceLinesFile lines) throws IOException {
        file = lines.file();
        csv = CsvReader.builder()
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(
                        new InputStreamReader(Channels.newInputStream(lines.openChecked()), StandardCharsets.UTF_8));
        rows = csv.iterator();
    }

    /** Skips {@code position} accounts: 0 to read all, or an earlier reader's {@link #position} to resume. */
    public static InvoiceReader open(InvoiceLinesFile lines, long position) {
        InvoiceReader reader;
        try {
            reader = new InvoiceReader(lines);
        } catch (IOException e) {
            throw StorageException.reading(lines.file(), e);
        }
        try {
            // The header, and then the first line.
            reader.advance();
            reader.advance();
            while (reader.position < position && reader.nextRow != null) {
                reader.readAccountRows(row -> {});
            }
            return reader;
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** Reads through the file to one account's invoice. For many look-ups, use an {@link InvoiceIndex}. */
    public static Optional<Invoice> find(InvoiceLinesFile lines, String account) {
        try (InvoiceReader reader = open(lines, 0)) {
            while (reader.nextRow != null && !text(reader.nextRow, ACCOUNT).equals(account)) {
                reader.readAccountRows(row -> {});
            }
            return Optional.ofNullable(reader.read());
        }
    }

    /** How many accounts have lines, and so how many invoice numbers the file takes. */
    public static long countAccounts(InvoiceLinesFile lines) {
        try (InvoiceReader reader = open(lines, Long.MAX_VALUE)) {
            return reader.position;
        }
    }

    /** The next account's invoice, or null after the last. */
    public @Nullable Invoice read() {
        if (nextRow == null) {
            return null;
        }
        String account = text(nextRow, ACCOUNT);
        List<InvoiceLine> lines = new ArrayList<>();
        readAccountRows(row -> lines.add(lineOf(row)));
        return new Invoice(position - 1, account, List.copyOf(lines));
    }

    /** How many accounts have been read or passed over. */
    public long position() {
        return position;
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException e) {
            throw StorageException.reading(file, e);
        }
    }

    private void readAccountRows(Consumer<CsvRecord> visitor) {
        CsvRecord first = nextRow;
        while (first != null && nextRow != null && nextRow.getField(ACCOUNT).equals(first.getField(ACCOUNT))) {
            visitor.accept(nextRow);
            advance();
        }
        position++;
    }

    private void advance() {
        try {
            nextRow = rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException e) {
            throw StorageException.reading(file, new IOException(e.getMessage(), e));
        }
    }

    private InvoiceLine lineOf(CsvRecord row) {
        boolean priced = !row.getField(AMOUNT).isEmpty();
        InvoiceCode code = InvoiceCode.parse(text(row, CODE));
        InvoiceLineKind kind = new InvoiceLineKind(
                code,
                jurisdictionsByLabel.computeIfAbsent(row.getField(JURISDICTION), Jurisdiction::fromLabel),
                text(row, DESCRIPTION),
                text(row, UNIT),
                text(row, TARIFF_REF),
                priced,
                code.hasClass(CodeClass.ADJUSTMENT) ? forPeriodOf(row) : null);
        return new InvoiceLine(
                text(row, ITEM),
                kind,
                scaled(row, QUANTITY, InvoiceLine.QUANTITY_DECIMALS),
                priced ? scaled(row, RATE, Money.RATE_DECIMALS) : 0,
                priced ? scaled(row, AMOUNT, 2) : 0);
    }

    /** Files from before data folder format 5 lack the column, and name the month only in the description. */
    private static @Nullable YearMonth forPeriodOf(CsvRecord row) {
        String cell = row.getFieldCount() > FOR_PERIOD ? row.getField(FOR_PERIOD) : "";
        return cell.isEmpty() ? CorrectionWording.monthNamedIn(row.getField(DESCRIPTION)) : YearMonth.parse(cell);
    }

    /** Reads a decimal as a whole number of its last place: 1.5 with two decimals is 150. */
    private static long scaled(CsvRecord row, int column, int decimals) {
        return new BigDecimal(row.getField(column)).movePointRight(decimals).longValueExact();
    }

    private static String text(CsvRecord row, int column) {
        return ExportedText.unescape(row.getField(column));
    }
}
