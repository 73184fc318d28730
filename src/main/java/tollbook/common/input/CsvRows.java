package tollbook.common.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the records below a table's header, and detects malformed ones, such as a record with an unclosed quote. */
final class CsvRows implements TableRows {
    /**
     * Is appended to the text as a last row. An unclosed quote pulls this marker into its cell, which is how the
     * unclosed quote is detected.
     */
    private static final String END_MARKER = "\uFFFF";

    private static final int MAX_CELLS = 16_384;

    private final TableHeader header;
    private final boolean allowsSpacesAroundQuotes;
    private final Iterator<CsvRecord> records;
    private int line;
    private int nextLine;

    /** {@code head} is the text already read to find the header, and {@code rest} is what follows it. */
    CsvRows(TableHeader header, String head, Reader rest) {
        this.header = header;
        nextLine = header.line() + 1;
        // Allowing spaces around quotes makes the parser slower, so that is enabled only for tables that may need it.
        allowsSpacesAroundQuotes = head.indexOf('"') >= 0 || head.contains(header.delimiter() + " ");
        CsvRecordHandler limits = CsvRecordHandler.of(handler -> handler.maxFields(MAX_CELLS)
                .maxFieldSize(DecodingReader.MAX_LINE_CHARS)
                .maxRecordSize(2 * DecodingReader.MAX_LINE_CHARS));
        records = CsvReader.builder()
                .fieldSeparator(header.delimiter())
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(allowsSpacesAroundQuotes)
                .maxBufferSize(4 * DecodingReader.MAX_LINE_CHARS)
                .build(
                        limits,
                        new ConcatenatedReader(
                                new StringReader(head.substring(header.endIndex())),
                                rest,
                                new StringReader("\n" + END_MARKER)))
                .iterator();
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        while (true) {
            line = nextLine;
            CsvRecord record = parse();
            line = header.line() + (int) record.getStartingLineNumber();
            nextLine = line + 1;
            int count = record.getFieldCount();
            if (record.getField(count - 1).endsWith(END_MARKER)) {
                if (count == 1 && record.getField(0).equals(END_MARKER)) {
                    return null;
                }
                throw new DecodingReader.UnreadableTextException(
                        line, "a quote opens here and is never closed; close it or remove it");
            }
            List<String> cells = record.getFields();
            if (TableRows.usedCells(cells) > 0) {
                return cells;
            }
        }
    }

    @Override
    public @Nullable String shapeFaultOf(List<String> cells) {
        int used = TableRows.usedCells(cells);
        int width = header.names().size();
        if (used > width) {
            return "the row has " + used + " cells but the header has " + width + "; quote any cell that holds a "
                    + (header.delimiter() == '\t' ? "tab" : "'" + header.delimiter() + "'");
        }
        for (int i = 0; i < used; i++) {
            String cell = cells.get(i);
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) && looksLikeRows(cell, width)) {
                return "a quote opens here and swallows the rows below; close it or remove it";
            }
            if (!allowsSpacesAroundQuotes
                    && cell.startsWith(" ")
                    && cell.stripLeading().startsWith("\"")) {
                return "a space stands before a quote; remove it";
            }
        }
        return null;
    }

    private CsvRecord parse() throws IOException {
        try {
            return records.next();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            throw new DecodingReader.UnreadableTextException(
                    line,
                    "a quote here or just below is out of place, or a row is far too large;"
                            + " put quotes around the whole cell and double those inside");
        }
    }

    

    /**
     * Whether a cell of several lines has enough delimiters to be rows that a stray quote swallowed. A delimiter
     * followed by a space is not counted, as it is probably prose, such as an address.
     */
    private boolean looksLikeRows(String cell, int width) {
        char delimiter = header.delimiter();
        return cell.replace(delimiter + " ", "")
                        .chars()
                        .filter(c -> c == delimiter)
                        .count()
                >= Math.max(1, width - 1);
    }

    /** Reads several readers one after another. */
    private static final class ConcatenatedReader extends Reader {
        private final Deque<Reader> parts;

        ConcatenatedReader(Reader... parts) {
            this.parts = new ArrayDeque<>(List.of(parts));
        }

        @Override
        public int read(char[] into, int at, int maxChars) throws IOException {
            for (; !parts.isEmpty(); parts.remove()) {
                int count = parts.element().read(into, at, maxChars);
                if (count >= 0) {
                    return count;
                }
            }
            return -1;
        }

        @Override
        public void close() {
            parts.clear();
        }
    }
}
