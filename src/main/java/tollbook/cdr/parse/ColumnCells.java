package tollbook.cdr.parse;

/**
 * Where one column's text is in each record of a block. It is a view into a table that has the same number of
 * entries for each record: the window's own marks where they are that regular, and otherwise a table made to be.
 */
final class ColumnCells {
    final byte[] bytes;
    /** The index of the column among the fields of a regular line, or -1 if no record has it. */
    final int fieldIndex;

    private int[] table = new int[0];
    private int first;
    private int stride;
    private int trailingBytes;

    ColumnCells(byte[] bytes, int field) {
        this.bytes = bytes;
        this.fieldIndex = field;
    }

    /**
     * Says that row 0's text lies between the positions at {@code table[first]} and the next entry.
     *
     * @param cutBytes how many bytes to leave off each end: 1 for the carriage return of CRLF
     */
    void pointAt(int[] newTable, int firstEntry, int entriesPerRow, int cutBytes) {
        table = newTable;
        first = firstEntry;
        stride = entriesPerRow;
        trailingBytes = cutBytes;
    }

    int start(int row) {
        return table[first + row * stride] + 1;
    }

    int end(int row) {
        return table[first + row * stride + 1] - trailingBytes;
    }

    /** Where the text starts without the spaces before it. */
    int trimmedStart(int row) {
        return skipSpace(bytes, start(row), end(row));
    }

    /** Where the text ends without the spaces after it. */
    int trimmedEnd(int row) {
        return trimEnd(bytes, trimmedStart(row), end(row));
    }

    boolean isBlank(int row) {
        return trimmedStart(row) == end(row);
    }

    /** Lists the rows that have any text, without a branch, and returns how many they are. */
    int listNonEmptyRows(int rows, int[] into) {
        int count = 0;
        for (int row = 0; fieldIndex >= 0 && row < rows; row++) {
            into[count] = row;
            count += (start(row) - end(row)) >>> 31;
        }
        return count;
    }

    static int skipSpace(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    static int trimEnd(byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && isSpace(bytes[end - 1])) {
            end--;
        }
        return end;
    }

    static int withoutLineEnd(byte[] bytes, int from, int to) {
        int end = to > from && bytes[to - 1] == '\n' ? to - 1 : to;
        return end > from && bytes[end - 1] == '\r' ? end - 1 : end;
    }

    static boolean isSpace(byte character) {
        return (character & 0xFF) <= ' ';
    }
}
