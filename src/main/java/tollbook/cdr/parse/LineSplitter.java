package tollbook.cdr.parse;

import java.util.List;
import tollbook.cdr.format.ColumnRef;

/** Splits one line into fields, for the syntaxes other than standard CSV. Not thread-safe. */
final class LineSplitter {
    private final byte[] bytes;
    private final RecordFields fields;
    private final byte delimiter;
    private final List<ColumnRef> columns;

    LineSplitter(byte[] bytes, RecordFields fields, ParseSettings parseSettings) {
        this.bytes = bytes;
        this.fields = fields;
        delimiter = (byte) parseSettings.layout().delimiter();
        columns = parseSettings.format().columns();
    }

    /** Adds a field for each of the format's columns. The field is empty if the line ends before the column does. */
    void splitFixedWidth(int from, int to) {
        for (int i = 0; i < columns.size(); i++) {
            boolean present = from + columns.get(i).last() <= to;
            fields.add(
                    present ? from + columns.get(i).first() - 1 : 0,
                    present ? from + columns.get(i).last() : 0);
        }
    }

    void splitUnquoted(int from, int to, boolean backslashEscapes) {
        int start = from;
        for (int at = from; at < to; at += backslashEscapes && bytes[at] == '\\' ? 2 : 1) {
            if (bytes[at] == delimiter) {
                fields.add(start, at);
                start = at + 1;
            }
        }
        fields.add(start, to);
    }

    /**
     * Splits a line of quoted fields whose inner quotes are not doubled. A field ends only at a quote that is followed
     * by a delimiter and another quote. A line that does not start and end with a quote stays damaged.
     */
    void splitUnescapedQuotes(int from, int to) {
        if (to - from < 2 || bytes[from] != '"' || bytes[to - 1] != '"') {
            return;
        }
        fields.count = 0;
        fields.damage = null;
        int start = from + 1;
        for (int at = start; at + 1 < to; at++) {
            int next = bytes[at] == '"' && at >= start && bytes[at + 1] == delimiter
                    ? ColumnCells.skipSpace(bytes, at + 2, to)
                    : to;
            if (next < to - 1 && bytes[next] == '"') {
                fields.add(start, at);
                start = next + 1;
            }
        }
        fields.add(start, to - 1);
    }
}
