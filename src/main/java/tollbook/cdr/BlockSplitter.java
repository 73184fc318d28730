package tollbook.cdr;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;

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
    private final FileLayout layout;
    private final List<Cells> columns;
    private final Fields fields = new Fields();
    private final RecordSplitter records;
    private final int width;
    private int[] table = new int[0];

    /** How many more records lie regularly in the window. */
    private int regularLeft;

    private int carriageReturns;
    private int lineFeeds;

    BlockSplitter(Window window, FileLayout layout, List<Cells> columns) {
        this.window = window;
        this.layout = layout;
        this.columns = columns.stream().filter(cells -> cells.field >= 0).toList();
        width = layout.columns().size();
        records = new RecordSplitter(window, fields, (byte) layout.delimiter(), width);
    }

    /** Starts at the top of a newly loaded window. */
    void reset() {
        records.reset();
        regularLeft = countRegular();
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
        for (Cells cells : columns) {
            cells.view(marks, before + cells.field, width, cells.field == width - 1 ? carriageReturns : 0);
        }
        records.skipMarks(rows * width);
        regularLeft -= rows;
        block.rows = rows;
        lineFeeds = rows;
        return RecordSplitter.Found.RECORD;
    }

    private RecordSplitter.Found splitEach(CallBlock block) {
        int stride = 2 * columns.size();
        table = table.length < block.capacity() * stride ? new int[block.capacity() * stride] : table;
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).view(table, 2 * i, stride, 0);
        }
        lineFeeds = 0;
        RecordSplitter.Found found = RecordSplitter.Found.RECORD;
        while (found == RecordSplitter.Found.RECORD && block.rows < block.capacity()) {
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
        if (fields.damage == null && fields.isBlankFrom(0, window.bytes)) {
            return;
        }
        int row = block.rows++;
        block.sourceStart[row] = start;
        block.sourceEnd[row] = end;
        block.sourceLine[row] = lineFeeds;
        Outcome fault = faultInShape(window.bytes[end - 1] == '\n');
        block.settled[row] = (byte) (fault == null ? 0 : fault.ordinal());
        for (int i = 0, at = 2 * row * columns.size(); i < columns.size(); i++, at += 2) {
            int field = columns.get(i).field;
            table[at] = (field < fields.count ? fields.starts[field] : 0) - 1;
            table[at + 1] = field < fields.count ? fields.ends[field] : 0;
        }
    }

    /** Optional fields may be left off the end, but a last line that does so has more likely been cut. */
    private @Nullable Outcome faultInShape(boolean endsLine) {
        if (fields.damage != null) {
            return fields.damage;
        }
        if (fields.count < layout.requiredWidth() || (fields.count < width && !endsLine)) {
            return Outcome.CUT_SHORT;
        }
        return fields.isBlankFrom(width, window.bytes) ? null : Outcome.TOO_MANY_FIELDS;
    }
}
