package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import tollbook.common.Bytes;

/**
 * Writes the CSV that JSON and key-value files become. A line has its record's line number in the original, then a
 * fault or nothing, and then the values.
 *
 * <p>These files grow, and a grown file is known by starting with its earlier text. So a record that is still being
 * written gets only its line number and no line feed, which is how its line will start whatever the record becomes.
 */
final class NumberedCsv {
    /** How much of a damaged record's text is kept, to show in suspense. */
    static final int EXCERPT_CHARACTERS = 1000;

    private final OutputStream out;
    private final StringBuilder row = new StringBuilder();
    private boolean hasRecords;

    NumberedCsv(OutputStream out, List<String> names) throws IOException {
        this.out = out;
        row.append("#line,#fault");
        names.forEach(this::addCell);
        endRow();
    }

    void write(long line, RecordValues values, String originalText) throws IOException {
        String fault = values.fault();
        if (fault != null) {
            writeDamaged(line, fault, originalText);
            return;
        }
        startRow(line).append(',');
        values.texts().forEach(this::addCell);
        endRow();
    }

    void writeDamaged(long line, String fault, String originalText) throws IOException {
        startRow(line);
        addCell(fault + ": " + originalText.substring(0, Math.min(originalText.length(), EXCERPT_CHARACTERS)));
        endRow();
    }

    /** Nothing may be written after this. */
    void writeUnfinished(long line) throws IOException {
        out.write(Bytes.utf8(startRow(line).toString()));
    }

    boolean hasRecords() {
        return hasRecords;
    }

    private StringBuilder startRow(long line) {
        hasRecords = true;
        return row.append("line ").append(line);
    }

    private void addCell(String text) {
        String cell = text.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ');
        boolean needsQuotes = cell.indexOf(',') >= 0 || cell.indexOf('"') >= 0;
        row.append(',').append(needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    private void endRow() throws IOException {
        out.write(Bytes.utf8(row.append('\n').toString()));
        row.setLength(0);
    }
}
