package tollbook.common.input;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a configuration table row by row. Declare the columns first. Each column is a {@link ConfigValue} that shows
 * its cell in the current row:
 *
 * <pre>
 * ConfigValue account = table.column("account");
 * ConfigValue billDay = table.optionalColumn("bill_day");
 * table.forEachRow(() -&gt; billDays.put(account.requiredText(), billDay.integerOr(1, 1, 28)));
 * </pre>
 */
public final class CsvTable {
    /** How much of the file is searched for the header, which may stand below a title. */
    private static final int HEAD_CHARACTERS = 256 * 1024;

    private final ConfigFolder folder;
    private final String fileName;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final List<String> optional = new ArrayList<>();
    private @Nullable CsvRecord row;
    private int line;
    private char delimiter;
    private List<String> names = List.of();
    private int rowCount;
    private boolean rowHasFault;
    private boolean provenMonthFirst;
    private @Nullable AmbiguousDate ambiguousDate;

    /** The warning for a date such as 3/4/2026, given unless another date proves that the month comes first. */
    private record AmbiguousDate(FileLocation origin, String message) {}

    /** Whether a table could be read. A table that is {@code READ} may still have faults in its rows. */
    public enum ReadResult {
        ABSENT,
        READ,
        /** A fault stopped the reading, so references to this table cannot be checked. */
        BROKEN
    }

    public CsvTable(ConfigFolder folder, String fileName) {
        this.folder = folder;
        this.fileName = fileName;
    }

    /** A column that the header must name. */
    public ConfigValue column(String name) {
        required.add(name);
        return declare(name);
    }

    /** A column that reads as blank if the header lacks it. */
    public ConfigValue optionalColumn(String name) {
        optional.add(name);
        return declare(name);
    }

    /** The line on which the current row starts. */
    public int line() {
        return line;
    }

    public FileLocation origin() {
        return folder.origin(fileName, line);
    }

    public void fault(String message) {
        rowHasFault = true;
        folder.faults().add(origin(), message);
    }

    /** Whether the current row has had a fault, in which case some values read from it are placeholders. */
    public boolean rowHasFault() {
        return rowHasFault;
    }

    /** The number of rows that are not blank, including malformed rows that were not visited. */
    public int rowCount() {
        return rowCount;
    }

    /** The header's columns that were not declared, in order. */
    public List<String> otherColumns() {
        return otherIndexes().mapToObj(names::get).toList();
    }

    /** The current row's cells in {@link #otherColumns}. */
    public List<String> otherCells() {
        return otherIndexes().mapToObj(this::cell).toList();
    }

    /** Runs the visitor once for each row that is not blank. */
    public ReadResult forEachRow(Runnable visitor) {
        ReadResult result = folder.readTable(fileName, text -> read(text, visitor));
        return result != null ? result : folder.exists(fileName) ? ReadResult.BROKEN : ReadResult.ABSENT;
    }

    private ReadResult read(Reader text, Runnable visitor) throws IOException {
        String head = DecodingReader.readUpTo(text, HEAD_CHARACTERS);
        if (head.isBlank() && head.length() < HEAD_CHARACTERS) {
            folder.faults().warn(origin(), "the file is empty, as a failed export leaves one; fill it or remove it");
            return ReadResult.ABSENT;
        }
        TableHeader header = TableHeader.findLoosely(head, required, optional);
        line = header == null ? 1 : header.line();
        if (header == null) {
            fault("no header row was found; start the table with: " + String.join(",", required));
            return ReadResult.BROKEN;
        }
        List<String> problems = header.problems(required, optional);
        problems.forEach(this::fault);
        if (!problems.isEmpty()) {
            return ReadResult.BROKEN;
        }
        warnOfUnknownColumns(header);
        delimiter = header.delimiter();
        names = header.names();
        columns.forEach(column -> column.index = names.indexOf(column.name));
        return readRows(new CsvRows(header, head, text), visitor);
    }

    /**
     * Warns of unknown columns while an optional column is missing. An unknown column may be the optional one under
     * another name, and its cells would be ignored.
     */
    private void warnOfUnknownColumns(TableHeader header) {
        List<String> absent =
                optional.stream().filter(name -> !header.names().contains(name)).toList();
        for (String name : header.names()) {
            if (!absent.isEmpty()
                    && !name.isEmpty()
                    && !name.startsWith("note")
                    && !required.contains(name)
                    && !optional.contains(name)) {
                folder.faults()
                        .warn(
                                origin(),
                                "column " + SpellingHints.quote(name) + " is not read; rename it to one of "
                                        + String.join(", ", absent) + ", or start its name with 'note'");
            }
        }
    }

    private ReadResult readRows(CsvRows rows, Runnable visitor) throws IOException {
        for (row = rows.next(); row != null; row = rows.next()) {
            line = rows.line();
            rowCount++;
            rowHasFault = false;
            String shapeFault = rows.shapeFaultOf(row);
            if (shapeFault != null) {
                fault(shapeFault);
            } else {
                visitor.run();
            }
            if (rowHasFault && folder.faults().isFull(origin().file())) {
                fault("reading stopped here");
                return ReadResult.BROKEN;
            }
        }
        if (ambiguousDate != null && !provenMonthFirst) {
            folder.faults().warn(ambiguousDate.origin, ambiguousDate.message);
        }
        return ReadResult.READ;
    }

    private IntStream otherIndexes() {
        return IntStream.range(0, names.size())
                .filter(i -> !required.contains(names.get(i)) && !optional.contains(names.get(i)));
    }

    private String cell(int index) {
        return row == null || index < 0 || index >= row.getFieldCount() ? "" : CellText.clean(row.getField(index));
    }

    private ConfigValue declare(String name) {
        Column column = new Column(name);
        columns.add(column);
        return column;
    }

    private final class Column extends ConfigValue {
        private final String name;
        private int index = -1;
        private int cachedRow;
        private String text = "";

        Column(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public FileLocation origin() {
            return CsvTable.this.origin();
        }

        @Override
        public String text() {
            if (cachedRow != rowCount) {
                cachedRow = rowCount;
                text = cell(index);
            }
            return text;
        }

        @Override
        public void fault(String message) {
            CsvTable.this.fault(message);
        }

        @Override
        protected ConfigFaults faults() {
            return folder.faults();
        }

        /** Refuses a bare fraction such as 0.45, which is what a spreadsheet saves for 45% in an unformatted cell. */
        @Override
        public BigDecimal percent() {
            BigDecimal percent = super.percent();
            if (!text().endsWith("%") && percent.signum() > 0 && percent.compareTo(BigDecimal.ONE) < 0) {
                fault(name + " is " + SpellingHints.quote(text()) + ", which may be a percent cell saved as a fraction;"
                        + " write " + percent.movePointRight(2).toPlainString() + "% or " + percent.toPlainString()
                        + "%");
            }
            return percent;
        }

        /**
         * Tables divided by semicolons come from locales with a decimal comma, so both 1.200 and 1,200 are ambiguous
         * there. With tabs or bars, only 1,200 is.
         */
        @Override
        protected boolean isAmbiguousSeparator(char separator) {
            return delimiter == ';' || (separator == ',' && delimiter != ',');
        }

        @Override
        protected void onDateRead(String written, LocalDate read) {
            if (!DateText.startsWithMonthNumber(written)) {
                return;
            }
            provenMonthFirst |= read.getDayOfMonth() > 12;
            if (ambiguousDate == null && read.getDayOfMonth() != read.getMonthValue()) {
                ambiguousDate = new AmbiguousDate(
                        origin(),
                        name + " " + SpellingHints.quote(written) + " was read as " + read
                                + ", but no date in the table"
                                + " shows that the month comes first; write dates year first to be sure");
            }
        }
    }
}
