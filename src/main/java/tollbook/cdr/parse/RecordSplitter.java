package tollbook.cdr.parse;

import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.FileSyntax;

/**
 * Splits the records of an {@link InputWindow} into {@link RecordFields}, one record at a time. Not thread-safe.
 *
 * <p>It follows RFC 4180, except that a stray quote must not swallow the records after it. So a quoted field may run
 * over a line end only if all of these hold:
 *
 * <ul>
 *   <li>the record's first line has an odd number of quotes;
 *   <li>the field closes properly within the limit on a record's length;
 *   <li>the field holds fewer delimiters than a whole record has.
 * </ul>
 */
final class RecordSplitter {
    private static final int NOT_CLOSED = -1;

    /** Where the CSV that was made from JSON or key-value text says why a record could not be converted. */
    private static final int FAULT_FIELD = 1;

    private final InputWindow window;
    private final RecordFields fields;
    private final byte[] bytes;
    private final int[] separators;
    private final byte delimiter;
    private final int usualFieldCount;
    private final FileSyntax syntax;
    private final LineSplitter lines;

    private int position;
    private int separatorIndex;
    private int lineFeeds;
    private int unquotedEnd;

    /** What {@link #next} found. */
    enum SplitResult {
        RECORD,
        /** The window has no more complete records. Load a window that starts at {@link #position}. */
        WINDOW_END,
        /** The line is longer than a record may be. Its first fields are split, and the position does not move. */
        OVERLONG_LINE
    }

    RecordSplitter(InputWindow window, RecordFields fields, ParseSettings parseSettings) {
        this.window = window;
        this.fields = fields;
        delimiter = (byte) parseSettings.layout().delimiter();
        usualFieldCount = parseSettings.layout().usualFieldCount();
        syntax = parseSettings.format().framing().syntax();
        bytes = window.bytes;
        separators = window.separators.positions;
        lines = new LineSplitter(bytes, fields, parseSettings);
    }

    /** Starts at the top of a newly loaded window. */
    void reset() {
        position = 0;
        separatorIndex = SeparatorIndex.FIRST;
        unquotedEnd = InputWindow.UNQUOTED_START;
    }

    /** The index of the next record's first separator. */
    int nextSeparatorIndex() {
        return separatorIndex;
    }

    /** Skips whole records that have this many separators in all. */
    void skipSeparators(int count) {
        separatorIndex += count;
        position = separators[separatorIndex - 1] + 1;
    }

    /** Where the next record starts. */
    int position() {
        return position;
    }

    /** How many line feeds the last record took, which is 0 only if the file ended without one. */
    int lineFeeds() {
        return lineFeeds;
    }

    SplitResult next() {
        int limit = Math.min(position + InputWindow.MAX_RECORD_BYTES + 1, window.length);
        if (position >= window.length || (limit == window.length && !window.endsRange)) {
            return SplitResult.WINDOW_END;
        }
        fields.count = 0;
        fields.damage = null;
        boolean quotes =
                syntax != FileSyntax.FIXED_WIDTH && syntax != FileSyntax.BACKSLASH && syntax != FileSyntax.UNQUOTED;
        int end = quotes ? splitFields(limit) : limit;
        if (!quotes || fields.damage != null) {
            end = window.lineEnd(position);
            splitLine(ColumnCells.withoutLineEnd(bytes, position, end));
        }
        if (end - position > InputWindow.MAX_RECORD_BYTES) {
            fields.damage = Outcome.TOO_LONG;
            return SplitResult.OVERLONG_LINE;
        }
        if (syntax.hasNamedValues() && fields.end(FAULT_FIELD) > fields.start(FAULT_FIELD)) {
            fields.damage = Outcome.GARBLED;
        }
        lineFeeds = 0;
        for (; separatorIndex < window.separators.end && separators[separatorIndex] <= end; separatorIndex++) {
            lineFeeds += bytes[separators[separatorIndex]] == '\n' ? 1 : 0;
        }
        position = Math.min(end + 1, window.length);
        return SplitResult.RECORD;
    }

    private void splitLine(int end) {
        if (syntax == FileSyntax.FIXED_WIDTH) {
            lines.splitFixedWidth(position, end);
        } else if (syntax == FileSyntax.BACKSLASH || syntax == FileSyntax.UNQUOTED) {
            lines.splitUnquoted(position, end, syntax == FileSyntax.BACKSLASH);
        } else if (syntax == FileSyntax.UNESCAPED_QUOTES && fields.damage == Outcome.BAD_QUOTE) {
            lines.splitUnescapedQuotes(position, end);
        }
    }

    /** Splits a CSV record into its fields. Returns where the record ends: at its line feed, or at the limit. */
    private int splitFields(int limit) {
        int next = separatorIndex;
        int start = position;
        while (fields.count < RecordFields.MAX_FIELDS) {
            int field = fields.count;
            int at = separatorAt(next, limit);
            if (at < limit && bytes[at] == '"' && isSpace(start, at)) {
                int closing = closingQuote(next, limit);
                int quote = closing == NOT_CLOSED ? limit : separators[closing];
                int after = separatorAt(closing + 1, limit);
                if (closing == NOT_CLOSED || !isSpace(quote + 1, after) || (after < limit && bytes[after] == '"')) {
                    fields.damage = Outcome.BAD_QUOTE;
                    return limit;
                }
                setQuoted(field, at + 1, quote, closing > next + 1);
                next = closing + 1;
                at = after;
            } else {
                while (at < limit && bytes[at] == '"') {
                    at = separatorAt(++next, limit);
                }
                fields.starts[field] = start;
                fields.ends[field] = at > start && bytes[at - 1] == '\r' ? at - 1 : at;
            }
            fields.count++;
            if (at == limit || bytes[at] == '\n') {
                return at;
            }
            start = at + 1;
            next++;
        }
        fields.damage = Outcome.TOO_LONG;
        return limit;
    }

    private int separatorAt(int index, int limit) {
        return index < window.separators.end ? Math.min(separators[index], limit) : limit;
    }

    /** The index of the separator that closes the quote at index {@code opening}, or {@link #NOT_CLOSED}. */
    private int closingQuote(int opening, int limit) {
        int delimiters = 0;
        boolean spansLines = false;
        for (int index = opening + 1; separatorAt(index, limit) < limit; index++) {
            int at = separators[index];
            if (bytes[at] == delimiter) {
                delimiters++;
            } else if (bytes[at] == '\n') {
                if (!spansLines && !hasOddQuotes(bytes, position, window.lineEnd(position))) {
                    return NOT_CLOSED;
                }
                spansLines = true;
            } else if (at + 1 < limit && bytes[at + 1] == '"') {
                index++;
            } else {
                return spansLines && delimiters >= Math.max(usualFieldCount - 1, 1) ? NOT_CLOSED : index;
            }
        }
        return NOT_CLOSED;
    }

    /**
     * Sets a quoted field. If it may hold doubled quotes, its text is copied to a spare area with the quotes undoubled.
     */
    private void setQuoted(int field, int from, int to, boolean mayHoldQuotes) {
        if (!mayHoldQuotes) {
            fields.starts[field] = from;
            fields.ends[field] = to;
            return;
        }
        fields.starts[field] = unquotedEnd;
        for (int i = from; i < to; i += bytes[i] == '"' ? 2 : 1) {
            bytes[unquotedEnd++] = bytes[i];
        }
        fields.ends[field] = unquotedEnd;
    }

    private boolean isSpace(int from, int to) {
        return ColumnCells.skipSpace(bytes, from, to) >= to;
    }

    static boolean hasOddQuotes(byte[] bytes, int from, int to) {
        boolean odd = false;
        for (int i = from; i < to; i++) {
            odd ^= bytes[i] == '"';
        }
        return odd;
    }
}
