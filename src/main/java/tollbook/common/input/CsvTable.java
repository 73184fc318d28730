package tollbook.common.input;

import java.util.function.BiPredicate;
import java.util.Locale;
import java.util.Set;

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
 * Reads a configuration table, from CSV or a workbook, row by row. Declare the columns first. Each column is a {@link ConfigValue} that shows
 * its cell in the current row:
 *
 * <pre>
 * ConfigValue account = table.column("account");
 * ConfigValue billDay = table.optionalColumn("bill_day");
 * table.forEachRow(() -&gt; billDays.put(account.requiredText(), billDay.integerOr(1, 1, 28)));
 * </pre>
 */
public final class CsvTable {
    private static final int MAX_FREE_TITLE_LINES = 100;

    private final ConfigFolder folder;
    private final TableFile file;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final List<String> optional = new ArrayList<>();
    private List<String> row = List.of();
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

    /** Reads a table whose columns are not known beforehand, as when someone else lays it out. */
    public interface FreeLayout {
        int FULL_SCORE = 1000;

        /** How well some cells would do as the header: 0 for not at all, and {@link #FULL_SCORE} if they will. */
        int score(List<String> cells);

        /** A header to suggest if none is found. */
        String sampleHeader();

        /**
         * Takes the header's columns and the lines above it, each with its cells joined by spaces. Returns false after
         * a fault that keeps the rows from being read.
         */
        boolean start(List<ConfigValue> columns, List<ConfigValue> titleLines);

        void readRow();
    }

    /** A table of the configuration, named by its CSV file. A workbook may stand in that file's place. */
    public CsvTable(ConfigFolder folder, String fileName) {
        this(folder, TableFile.of(folder, fileName));
    }

    public CsvTable(ConfigFolder folder, TableFile file) {
        this.folder = folder;
        this.file = file;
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
        return folder.origin(file.name(), line);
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
        TableSheet.HeaderSearch search =
                TableHeader.searchFor(required, header -> header.spelledAs(required, optional));
        return read(search, String.join(",", required), (sheet, header) -> startDeclared(header), visitor);
    }

    /** Like {@link #forEachRow(Runnable)}, with no declared columns. */
    public ReadResult read(FreeLayout layout) {
        TableSheet.HeaderSearch search = new TableSheet.HeaderSearch(
                MAX_FREE_TITLE_LINES, header -> layout.score(header.cells()), FreeLayout.FULL_SCORE);
        return read(search, layout.sampleHeader(), (sheet, header) -> startFree(layout, sheet, header), layout::readRow);
    }

    /** The current row as one text, with spaces between its cells. */
    public ConfigValue wholeRow() {
        return lineOf(row, line);
    }

    private ConfigValue lineOf(List<String> cells, int number) {
        String text = CellText.clean(String.join(" ", cells)).replaceAll("\\s+", " ");
        return new GivenValue("the line", text, folder.origin(file.name(), number), folder.faults());
    }

    private ReadResult read(
            TableSheet.HeaderSearch search,
            String sampleHeader,
            BiPredicate<TableSheet, TableHeader> start,
            Runnable visitor) {
        ReadResult result = file.read(folder, search, sheet -> {
            if (sheet.isBlank()) {
                folder.faults()
                        .warn(origin(), "the file is empty, as a failed export leaves one; fill it or remove it");
                return ReadResult.ABSENT;
            }
            TableHeader header = sheet.findHeader(search);
            line = header == null ? 1 : header.line();
            if (header == null) {
                fault("no header row was found; start the table with: " + sampleHeader);
                return ReadResult.BROKEN;
            }
            delimiter = header.delimiter();
            return start.test(sheet, header) ? readRows(sheet.rowsBelow(header), visitor) : ReadResult.BROKEN;
        });
        return result != null ? result : folder.exists(file.name()) ? ReadResult.BROKEN : ReadResult.ABSENT;
    }

    private boolean startDeclared(TableHeader written) {
        TableHeader header = written.spelledAs(required, optional);
        List<String> problems = header.problems(required, optional);
        problems.forEach(this::fault);
        if (!problems.isEmpty()) {
            return false;
        }
        warnOfUnknownColumns(header);
        names = header.names();
        columns.forEach(column -> column.index = names.indexOf(column.name));
        return true;
    }

    private boolean startFree(FreeLayout layout, TableSheet sheet, TableHeader header) {
        for (String name : header.cells()) {
            declare(name).index = columns.size() - 1;
        }
        List<ConfigValue> titleLines = new ArrayList<>();
        sheet.linesAbove(header).forEach(cells -> titleLines.add(lineOf(cells, titleLines.size() + 1)));
        return layout.start(List.copyOf(columns), titleLines);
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

    private ReadResult readRows(TableRows rows, Runnable visitor) throws IOException {
        for (List<String> cells = rows.next(); cells != null; cells = rows.next()) {
            row = cells;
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
        return index < 0 || index >= row.size() ? "" : CellText.clean(row.get(index));
    }

    private Column declare(String name) {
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

        private boolean isNote() {
            return name.toLowerCase(Locale.ROOT).startsWith("note");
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
                if (text.startsWith("#") && !isNote() && file.isWorkbook() && WorkbookCells.isError(text)) {
                    fault(name + " is " + text + "; correct the cell's formula, and save the workbook again");
                }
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

        @Override
        protected String spellOption(String written, Set<String> options) {
            return AnyCaseIds.spell(written, options);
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
