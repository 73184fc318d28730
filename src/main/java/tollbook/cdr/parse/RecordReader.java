package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.format.CallField;
import tollbook.common.DurableFiles;

/**
 * Reads a byte range of a switch file into blocks of calls. One reader can be opened on one range after another, and
 * reuses its buffers. Not thread-safe.
 *
 * <p>The spans that {@link #read} returns cover the range with no gap or overlap. Each span ends where a record starts,
 * so a restarted job can resume from the end of any span. Every line that is not blank becomes a row, however damaged
 * it is.
 */
public final class RecordReader {
    private final InputWindow window = new InputWindow();
    private final CRC32C checksum = new CRC32C();
    private @Nullable Parsers parsers;
    private @Nullable Range range;
    private long position;
    /** Whether the window still holds the next record. */
    private boolean loaded;

    private record Parsers(byte delimiter, BlockSplitter splitter, ColumnParser columns) {}

    private record Range(FileChannel file, long end) {}

    /** Starts on a range, which must begin at the start of a record. The caller keeps the file open, and closes it. */
    public void open(FileChannel file, ParseSettings parseSettings, long start, long end) {
        prepare(parseSettings);
        range = new Range(file, end);
        position = start;
    }

    /** Sets how text is to be parsed. Call this before {@link #readText}. */
    public void prepare(ParseSettings parseSettings) {
        RecordMapper mapper = new RecordMapper(window.bytes, parseSettings);
        parsers = new Parsers(
                (byte) parseSettings.layout().delimiter(),
                new BlockSplitter(window, parseSettings, mapper),
                new ColumnParser(window.bytes, parseSettings, mapper));
        range = null;
        loaded = false;
    }

    /**
     * Fills the block with the next records, and returns the span of the file that they came from. Returns null at the
     * end of the range. The block has no rows if the span holds only blank lines.
     */
    public @Nullable InputSpan read(CallBlock block) throws IOException {
        if (parsers == null || range == null || position == range.end) {
            return null;
        }
        block.clear();
        block.source = window.bytes;
        checksum.reset();
        long start = position;
        int lineFeeds = 0;
        while (position == start) {
            lineFeeds = split(block, parsers, range);
        }
        parsers.columns.parse(block);
        return new InputSpan(start, position, lineFeeds, (int) checksum.getValue());
    }

    /** A field of a record of the block that was read last, as the switch wrote it, or "". */
    public String textOf(CallField field, int row) {
        return Objects.requireNonNull(parsers).columns.textOf(field, row);
    }

    /** The position in the file of a record of the block that was read last. */
    public long offsetOf(CallBlock block, int row) {
        return window.fileOffset + block.sourceStart[row];
    }

    /**
     * Fills the block with the first records of text in memory. Returns the number of fields in the first undamaged
     * record.
     */
    public int readText(byte[] text, int from, int to, CallBlock block) {
        Parsers current = Objects.requireNonNull(parsers);
        block.clear();
        block.source = window.bytes;
        window.load(text, from, to, current.delimiter);
        current.splitter.reset();
        current.splitter.split(block);
        current.columns.parse(block);
        return current.splitter.firstFieldCount();
    }

    /** An example of each date order seen since {@link #open}. The map changes as more blocks are read. */
    Map<DateOrder, String> dateOrders() {
        return Objects.requireNonNull(parsers).columns.timing.times.dateOrders;
    }

    private int split(CallBlock block, Parsers current, Range within) throws IOException {
        BlockSplitter splitter = current.splitter;
        if (!loaded) {
            window.load(within.file, position, within.end, current.delimiter);
            splitter.reset();
        }
        int first = splitter.position();
        RecordSplitter.SplitResult result = splitter.split(block);
        checksum.update(window.bytes, first, splitter.position() - first);
        position = window.fileOffset + splitter.position();
        loaded = result == RecordSplitter.SplitResult.RECORD;
        return splitter.lineFeeds() + (result == RecordSplitter.SplitResult.OVERLONG_LINE ? skipLine(within) : 0);
    }

    /**
     * Skips an overlong line in bounded memory. Returns 1 if the line ended in a line feed, and 0 if the range ended.
     */
    private int skipLine(Range within) throws IOException {
        byte[] bytes = new byte[InputWindow.CAPACITY];
        while (position < within.end) {
            int length = (int) Math.min(bytes.length, within.end - position);
            DurableFiles.read(within.file, position, bytes, 0, length);
            int taken = 0;
            boolean ended = false;
            while (taken < length && !ended) {
                ended = bytes[taken++] == '\n';
            }
            checksum.update(bytes, 0, taken);
            position += taken;
            if (ended) {
                return 1;
            }
        }
        return 0;
    }
}
