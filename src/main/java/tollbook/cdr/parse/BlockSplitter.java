package tollbook.cdr.parse;

import java.util.Arrays;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.FileSyntax;

/**
 * Cuts the next records of an {@link InputWindow} into fields, and has the {@link RecordMapper} map them. Not
 * thread-safe.
 *
 * <p>In most files the lines are <em>regular</em>: each has the same number of fields, and no quote. The window's list
 * of separators is then already a table of field positions, and no record has to be split. Any other window goes
 * through the {@link RecordSplitter}, one record at a time.
 */
final class BlockSplitter {
    /** How many bytes of an overlong line are kept, to show in suspense. */
    private static final int OVERLONG_BYTES_KEPT = 1024;

    private final InputWindow window;
    private final RecordMapper mapper;
    private final RecordFields fields = new RecordFields();
    private final RecordSplitter records;
    private final int fieldsPerLine;
    private final boolean mayBeRegular;
    private final boolean fixedWidth;

    /** How many regular lines of the window have not been split yet. */
    private int regularLinesLeft;

    /** 1 if the regular lines end in CRLF, and 0 if they end in LF. */
    private int carriageReturns;

    private int lineFeeds;

    private int firstFieldCount;

    BlockSplitter(InputWindow window, ParseSettings parseSettings, RecordMapper mapper) {
        this.window = window;
        this.mapper = mapper;
        fieldsPerLine = parseSettings.layout().usualFieldCount();
        mayBeRegular = mapper.canMapRegularLines();
        fixedWidth = parseSettings.format().framing().syntax() == FileSyntax.FIXED_WIDTH;
        records = new RecordSplitter(window, fields, parseSettings);
    }

    /**
     * The number of fields in the last block's first undamaged record. It is set only if the lines were not regular.
     */
    int firstFieldCount() {
        return firstFieldCount;
    }

    /** Starts at the top of a newly loaded window. */
    void reset() {
        records.reset();
        regularLinesLeft = mayBeRegular ? countRegularLines() : 0;
    }

    /** Where the next record starts. */
    int position() {
        return records.position();
    }

    /** How many line feeds the last {@link #split} consumed. */
    int lineFeeds() {
        return lineFeeds;
    }

    /**
     * Sets the block's row count, each record's position in the source, and any fault in a record's structure. Returns
     * {@code RECORD} if the window may hold more records, and otherwise the reason for stopping.
     */
    RecordSplitter.SplitResult split(CallBlock block) {
        Arrays.fill(block.presetOutcome, (byte) 0);
        return regularLinesLeft > 0 ? splitRegularLines(block) : splitRecordByRecord(block);
    }

    /**
     * The number of lines in the window if all are regular, and otherwise 0.
     *
     * <p>With n fields to a line, every nth separator must be a line feed. If those account for all the window's line
     * feeds and quotes, every other separator is a delimiter, and need not be looked at.
     */
    private int countRegularLines() {
        int[] separators = window.separators.positions;
        byte[] bytes = window.bytes;
        int count = (window.separators.end - SeparatorIndex.FIRST) / fieldsPerLine;
        if (count == 0 || count != window.separators.lineFeedsAndQuotes) {
            return 0;
        }
        carriageReturns = bytes[separators[fieldsPerLine] - 1] == '\r' ? 1 : 0;
        int mismatch = 0;
        for (int i = fieldsPerLine; i <= count * fieldsPerLine; i += fieldsPerLine) {
            int end = separators[i];
            int length = end - separators[i - fieldsPerLine] - 1;
            int endsInReturn = bytes[end - 1] == '\r' ? 1 : 0;
            // Negative if the line is too long, or holds only delimiters and so is blank and not a record.
            int badLength = (length - carriageReturns - fieldsPerLine) | (InputWindow.MAX_RECORD_BYTES - length);
            mismatch |= (bytes[end] ^ '\n') | (endsInReturn ^ carriageReturns) | badLength >>> 31;
        }
        return mismatch == 0 ? count : 0;
    }

    private RecordSplitter.SplitResult splitRegularLines(CallBlock block) {
        int[] separators = window.separators.positions;
        int rows = Math.min(regularLinesLeft, block.capacity());
        int separatorBefore = records.nextSeparatorIndex() - 1;
        for (int row = 0; row < rows; row++) {
            block.sourceStart[row] = separators[separatorBefore + row * fieldsPerLine] + 1;
            block.sourceEnd[row] = separators[separatorBefore + (row + 1) * fieldsPerLine];
            block.sourceLine[row] = row;
        }
        mapper.mapRegularLines(separators, separatorBefore, carriageReturns);
        records.skipSeparators(rows * fieldsPerLine);
        regularLinesLeft -= rows;
        block.rows = rows;
        lineFeeds = rows;
        return RecordSplitter.SplitResult.RECORD;
    }

    private RecordSplitter.SplitResult splitRecordByRecord(CallBlock block) {
        mapper.beginBlock(block.capacity());
        firstFieldCount = 0;
        lineFeeds = 0;
        RecordSplitter.SplitResult result = RecordSplitter.SplitResult.RECORD;
        while (result == RecordSplitter.SplitResult.RECORD && block.rows < block.capacity() && mapper.hasRoom()) {
            int start = records.position();
            result = records.next();
            if (result == RecordSplitter.SplitResult.OVERLONG_LINE) {
                addRow(block, start, start + OVERLONG_BYTES_KEPT);
            } else if (result == RecordSplitter.SplitResult.RECORD) {
                addRow(block, start, records.position());
                lineFeeds += records.lineFeeds();
            }
        }
        return result;
    }

    /** Adds the record that was just split to the block, unless it is a blank line. */
    private void addRow(CallBlock block, int start, int end) {
        if (fields.damage == null
                && (fixedWidth
                        ? ColumnCells.skipSpace(window.bytes, start, end) == end
                        : fields.isBlankFrom(0, window.bytes))) {
            return;
        }
        int row = block.rows++;
        block.sourceStart[row] = start;
        block.sourceEnd[row] = end;
        block.sourceLine[row] = lineFeeds;
        Outcome presetOutcome = mapper.map(fields, row, start, end);
        block.presetOutcome[row] = (byte) (presetOutcome == null ? 0 : presetOutcome.ordinal());
        firstFieldCount = firstFieldCount == 0 && presetOutcome == null ? fields.count : firstFieldCount;
    }
}
