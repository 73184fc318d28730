package tollbook.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a configuration table row by row. Declare its columns, then use them as each row is visited. */
public final class CsvTable {
    private final ConfigFolder folder;
    private final String fileName;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final List<String> optional = new ArrayList<>();
    private @Nullable CsvRecord row;
    private int line;
    private char delimiter;

    /** What became of a table. */
    public enum State {
        ABSENT,
        READ,
        /** A fault stopped the reading, so what refers to this table cannot be checked. */
        BROKEN
    }

    public CsvTable(ConfigFolder folder, String fileName) {
        this.folder = folder;
        this.fileName = fileName;
    }

    /** A column that the header must name. */
    public Value column(String name) {
        required.add(name);
        return declare(name);
    }

    /** A column that reads as blank if the header lacks it. */
    public Value optionalColumn(String name) {
        optional.add(name);
        return declare(name);
    }

    /** The line on which the current row starts. */
    public int line() {
        return line;
    }

    public Origin origin() {
        return folder.origin(fileName, line);
    }

    public void fault(String message) {
        folder.faults().add(origin(), message);
    }

    /** Runs the visitor once for each row that is not blank. */
    public State forEachRow(Runnable visitor) {
        String text = folder.read(fileName);
        if (text == null || text.isBlank()) {
            return State.ABSENT;
        }
        Header header = Header.find(text, required);
        line = header == null ? 1 : header.line();
        if (header == null) {
            fault("no header row was found; start the table with: " + String.join(",", required));
            return State.BROKEN;
        }
        List<String> problems = header.problems(required, optional);
        problems.forEach(this::fault);
        if (!problems.isEmpty()) {
            return State.BROKEN;
        }
        warnOfUnknownColumns(header);
        delimiter = header.delimiter();
        columns.forEach(column -> column.index = header.names().indexOf(column.name));
        return readRows(text, header, visitor);
    }

    /** One may be meant as an optional column that the header lacks, which would then be read as blank. */
    private void warnOfUnknownColumns(Header header) {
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
                                "column " + Spelling.quote(name) + " is not read; rename it to one of "
                                        + String.join(", ", absent) + ", or start its name with 'note'");
            }
        }
    }

    private State readRows(String text, Header header, Runnable visitor) {
        StringReader body = new StringReader(text);
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(text.indexOf('"') >= 0)
                .ofCsvRecord(body)) {
            body.skip(header.end());
            for (CsvRecord next : rows) {
                row = next;
                line = header.line() + (int) next.getStartingLineNumber();
                if (isSound(next, header.names().size())) {
                    visitor.run();
                }
            }
            return State.READ;
        } catch (IOException | CsvParseException e) {
            line++;
            fault(
                    "a quote here or just below is out of place; put quotes around the whole cell and double those inside");
            return State.BROKEN;
        }
    }

    private boolean isSound(CsvRecord record, int width) {
        int used = record.getFieldCount();
        while (used > 0 && record.getField(used - 1).isBlank()) {
            used--;
        }
        if (used > width) {
            fault("the row has " + used + " cells but the header has " + width + "; quote any cell that holds a '"
                    + delimiter + "'");
            return false;
        }
        for (int i = 0; i < used; i++) {
            if (holdsRows(record.getField(i), width)) {
                fault("a quote opens here and swallows the rows below; close it or remove it");
                return false;
            }
        }
        return used > 0;
    }

    private boolean holdsRows(String cell, int width) {
        int lineBreak = cell.indexOf('\n');
        return lineBreak >= 0
                && cell.substring(lineBreak).chars().filter(c -> c == delimiter).count() >= Math.max(1, width - 1);
    }

    private Value declare(String name) {
        Column column = new Column(name);
        columns.add(column);
        return column;
    }

    private final class Column extends Value {
        private final String name;
        private int index = -1;

        Column(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Origin origin() {
            return CsvTable.this.origin();
        }

        @Override
        public String text() {
            if (row == null || index < 0 || index >= row.getFieldCount()) {
                return "";
            }
            return row.getField(index).replace('\u00A0', ' ').trim();
        }

        @Override
        protected Faults faults() {
            return folder.faults();
        }

        @Override
        protected boolean mayUseDecimalComma() {
            return delimiter != ',';
        }
    }
}
