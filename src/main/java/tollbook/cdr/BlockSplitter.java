package tollbook.cdr;

import java.util.Arrays;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.format.Syntax;

/**
 * Cuts the next records of a window into the {@link Cells} of the wanted columns. For one thread.
 *
 * <p>In most files every line has the same number of fields and no quote. Then the marks already are the table that
 * is needed, and one look at the end of each line proves it. Any other window goes record by record.
 */
final class BlockSplitter {
    /** How much of a line that is too long is kept, to show it. */
    private static final int OVERLONG_BYTES_KEPT = 1024;

    private final Window window;
    private final RecordMapper mapper;
    private final Fields fields = new Fields();
    private final RecordSplitter records;
    private final int width;
    private final boolean mayBeRegular;
    private final boolean fixedWidth;

    /** How many more records lie regularly in the window. */
    private int regularLeft;

    private int carriageReturns;
    private int lineFeeds;

    private int firstWidth;

    BlockSplitter(Window window, Reading reading, RecordMapper mapper) {
        this.window = window;
        this.mapper = mapper;
        width = reading.layout().usualWidth();
        mayBeRegular = mapper.takesRegularLines();
        fixedWidth = reading.format().framing().syntax() == Syntax.FIXED_WIDTH;
        records = new RecordSplitter(window, fields, reading);
    }

    /** How many fields the first sound record of the last block had, if its lines were not regular. */
    int firstWidth() {
        return firstWidth;
    }

    /** Starts at the top of a newly loaded window. */
    void reset() {
        records.reset();
        regularLeft = mayBeRegular ? countRegular() : 0;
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
    RecordSplitter.Found split(CallBlock block) {
        Arrays.fill(block.settled, (byte) 0);
        return regularLeft > 0 ? splitRegular(block) : splitEach(block);
    }

    /** If as many lines end where they should as there are line feeds and quotes, all other marks are delimiters. */
    private int countRegular() {
        int[] marks = window.marks.positions;
        byte[] bytes = window.bytes;
        int count = (window.marks.end - Marks.FIRST) / width;
        if (count == 0 || count != window.marks.nonDelimiters) {
            return 0;
        }
        carriageReturns = bytes[marks[width] - 1] == '\r' ? 1 : 0;
        int wrong = 0;
        for (int i = width; i <= count * width; i += width) {
            int end = marks[i];
            int length = end - marks[i - width] - 1;
            int endsInReturn = bytes[end - 1] == '\r' ? 1 : 0;
            // A line of nothing but delimiters is blank, and no record.
            int badLength = (length - carriageReturns - width) | (Window.MOST_RECORD_BYTES - length);
            wrong |= (bytes[end] ^ '\n') | (endsInReturn ^ carriageReturns) | badLength >>> 31;
        }
        return wrong == 0 ? count : 0;
    }

    private RecordSplitter.Found splitRegular(CallBlock block) {
        int[] marks = window.marks.positions;
        int rows = Math.min(regularLeft, block.capacity());
        int before = records.nextMark() - 1;
        for (int row = 0; row < rows; row++) {
            block.sourceStart[row] = marks[before + row * width] + 1;
            block.sourceEnd[row] = marks[before + (row + 1) * width];
            block.sourceLine[row] = row;
        }
        mapper.viewRegular(marks, before, carriageReturns);
        records.skipMarks(rows * width);
        regularLeft -= rows;
        block.rows = rows;
        lineFeeds = rows;
        return RecordSplitter.Found.RECORD;
    }

    private RecordSplitter.Found splitEach(CallBlock block) {
        mapper.begin(block.capacity());
        firstWidth = 0;
        lineFeeds = 0;
        RecordSplitter.Found found = RecordSplitter.Found.RECORD;
        while (found == RecordSplitter.Found.RECORD && block.rows < block.capacity() && mapper.hasRoom()) {
            int start = records.position();
            found = records.next();
            if (found == RecordSplitter.Found.OVERLONG_LINE) {
                add(block, start, start + OVERLONG_BYTES_KEPT);
            } else if (found == RecordSplitter.Found.RECORD) {
                add(block, start, records.position());
                lineFeeds += records.lineFeeds();
            }
        }
        return found;
    }

    private void add(CallBlock block, int start, int end) {
        if (fields.damage == null
                && (fixedWidth
                        ? Cells.skipSpace(window.bytes, start, end) == end
                        : fields.isBlankFrom(0, window.bytes))) {
            return;
        }
        int row = block.rows++;
        block.sourceStart[row] = start;
        block.sourceEnd[row] = end;
        block.sourceLine[row] = lineFeeds;
        Outcome settled = mapper.map(fields, row, start, end);
        block.settled[row] = (byte) (settled == null ? 0 : settled.ordinal());
        firstWidth = firstWidth == 0 && settled == null ? fields.count : firstWidth;
    }
}
