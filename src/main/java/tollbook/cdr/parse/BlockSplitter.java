package tollbook.cdr.parse;

import java.util.Arrays;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.FileSyntax;

/**
 * Cuts the next records of a window into the {@link ColumnCells} of the wanted columns. For one thread.
 *
 * <p>In most files every line has the same number of fields and no quote. Then the marks already are the table that
 * is needed, and one look at the end of each line proves it. Any other window goes record by record.
 */
final class BlockSplitter {
    /** How much of a line that is too long is kept, to show it. */
    private static final int OVERLONG_BYTES_KEPT = 1024;

    private final InputWindow window;
    private final RecordMapper mapper;
    private final RecordFields fields = new RecordFields();
    private final RecordSplitter records;
    private final int fieldsPerLine;
    private final boolean mayBeRegular;
    private final boolean fixedWidth;

    /** How many more records lie regularly in the window. */
    private int regularLinesLeft;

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

    /** How many fields the first sound record of the last block had, if its lines were not regular. */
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

    /** How many lines the last {@link #split} took. */
    int lineFeeds() {
        return lineFeeds;
    }

    /** Fills the block's rows, their places in the source, and any fault in their structure. Says what stopped it. */
    RecordSplitter.SplitResult split(CallBlock block) {
        Arrays.fill(block.presetOutcome, (byte) 0);
        return regularLinesLeft > 0 ? splitRegularLines(block) : splitRecordByRecord(block);
    }

    /** If as many lines end where they should as there are line feeds and quotes, all other marks are delimiters. */
    private int countRegularLines() {
        int[] marks = window.marks.positions;
        byte[] bytes = window.bytes;
        int count = (window.marks.end - SeparatorIndex.FIRST) / fieldsPerLine;
        if (count == 0 || count != window.marks.lineFeedsAndQuotes) {
            return 0;
        }
        carriageReturns = bytes[marks[fieldsPerLine] - 1] == '\r' ? 1 : 0;
        int wrong = 0;
        for (int i = fieldsPerLine; i <= count * fieldsPerLine; i += fieldsPerLine) {
            int end = marks[i];
            int length = end - marks[i - fieldsPerLine] - 1;
            int endsInReturn = bytes[end - 1] == '\r' ? 1 : 0;
            // A line of nothing but delimiters is blank, and no record.
            int badLength = (length - carriageReturns - fieldsPerLine) | (InputWindow.MAX_RECORD_BYTES - length);
            wrong |= (bytes[end] ^ '\n') | (endsInReturn ^ carriageReturns) | badLength >>> 31;
        }
        return wrong == 0 ? count : 0;
    }

    private RecordSplitter.SplitResult splitRegularLines(CallBlock block) {
        int[] marks = window.marks.positions;
        int rows = Math.min(regularLinesLeft, block.capacity());
        int before = records.nextSeparatorIndex() - 1;
        for (int row = 0; row < rows; row++) {
            block.sourceStart[row] = marks[before + row * fieldsPerLine] + 1;
            block.sourceEnd[row] = marks[before + (row + 1) * fieldsPerLine];
            block.sourceLine[row] = row;
        }
        mapper.mapRegularLines(marks, before, carriageReturns);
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
        Outcome settled = mapper.map(fields, row, start, end);
        block.presetOutcome[row] = (byte) (settled == null ? 0 : settled.ordinal());
        firstFieldCount = firstFieldCount == 0 && settled == null ? fields.count : firstFieldCount;
    }
}
