package tollbook.cdr.parse;

/**
 * The position of one column's text in each record of a block.
 *
 * <p>The positions are not copied. This is a view of a table that has the same number of entries for each record: the
 * window's own separators if its lines are regular, and otherwise a table that {@link RecordMapper} fills. A cell's
 * text lies between two consecutive entries, exclusive.
 */
final class ColumnCells {
    final byte[] bytes;
    /** Negative if no record has this column. For regular lines, it is the column's index among the fields. */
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
     * Points this view at a table. Row 0's text lies between the positions {@code newTable[firstEntry]} and
     * {@code newTable[firstEntry + 1]}.
     *
     * @param cutBytes how many bytes to drop from the end of each text: 1 for the carriage return of CRLF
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

    /** Drops the start of a row's text. The lines must not be regular, as neighbors then share their entries. */
    void startAt(int row, int position) {
        table[first + row * stride] = position - 1;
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

    /** Writes the numbers of the rows that have any text to {@code into}, and returns how many there are. */
    int listNonEmptyRows(int rows, int[] into) {
        int count = 0;
        for (int row = 0; fieldIndex >= 0 && row < rows; row++) {
            into[count] = row;
            // start - end is negative if there is text. Adding its sign bit spares a branch.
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

    /** Control characters count as spaces too. */
    static boolean isSpace(byte character) {
        return (character & 0xFF) <= ' ';
    }
}
