package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.common.DurableFiles;

/**
 * Reads a byte range of a switch file, block by block. For one thread; its buffers serve one range after another.
 *
 * <p>The spans that it returns tile the range exactly, and each ends where a record starts, so reading can be taken
 * up again from the end of any of them. Every line that is not blank becomes a row, however damaged it is.
 */
public final class RecordReader {
    private final InputWindow window = new InputWindow();
    private final CRC32C checksum = new CRC32C();
    private @Nullable Parsers parsers;
    private @Nullable Range range;
    private long position;
    private boolean loaded;

    private record Parsers(byte delimiter, BlockSplitter splitter, ColumnParser columns) {}

    private record Range(FileChannel file, long end) {}

    /** Turns to a range that starts with a record. The caller keeps the file open, and closes it. */
    public void open(FileChannel file, ParseSettings parseSettings, long start, long end) {
        prepare(parseSettings);
        range = new Range(file, end);
        position = start;
    }

    /** Gets ready for {@link #readText}. */
    public void prepare(ParseSettings parseSettings) {
        RecordMapper mapper = new RecordMapper(window.bytes, parseSettings);
        parsers = new Parsers(
                (byte) parseSettings.layout().delimiter(),
                new BlockSplitter(window, parseSettings, mapper),
                new ColumnParser(window.bytes, parseSettings, mapper));
        range = null;
        loaded = false;
    }

    /** Fills the block and says where from, or returns null at the end of the range. The block may have no rows. */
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

    /** The position in the file of a record of the block that was read last. */
    public long offsetOf(CallBlock block, int row) {
        return window.fileOffset + block.sourceStart[row];
    }

    /** Fills the block with the first records of some text, and returns how many fields the first sound one has. */
    public int readText(byte[] text, int from, int to, CallBlock block) {
        Parsers with = Objects.requireNonNull(parsers);
        block.clear();
        block.source = window.bytes;
        window.load(text, from, to, with.delimiter);
        with.splitter.reset();
        with.splitter.split(block);
        with.columns.parse(block);
        return with.splitter.firstFieldCount();
    }

    /** A live view of what the dates read since the last {@link #open} have shown. */
    Map<DateOrder, String> dateOrders() {
        return Objects.requireNonNull(parsers).columns.timing.times.dateOrders;
    }

    private int split(CallBlock block, Parsers with, Range from) throws IOException {
        BlockSplitter splitter = with.splitter;
        if (!loaded) {
            window.load(from.file, position, from.end, with.delimiter);
            splitter.reset();
        }
        int first = splitter.position();
        RecordSplitter.SplitResult result = splitter.split(block);
        checksum.update(window.bytes, first, splitter.position() - first);
        position = window.fileOffset + splitter.position();
        loaded = result == RecordSplitter.SplitResult.RECORD;
        return splitter.lineFeeds() + (result == RecordSplitter.SplitResult.OVERLONG_LINE ? skipLine(from) : 0);
    }

    /** Moves past a line of any length in bounded memory, and returns how many line feeds that took. */
    private int skipLine(Range from) throws IOException {
        byte[] bytes = new byte[InputWindow.CAPACITY];
        while (position < from.end) {
            int length = (int) Math.min(bytes.length, from.end - position);
            DurableFiles.read(from.file, position, bytes, 0, length);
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
