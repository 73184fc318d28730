package tollbook.cdr;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.time.ZoneId;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.support.FileBytes;
import tollbook.time.ZoneClock;

/**
 * Reads a byte range of a switch file, block by block. For one thread; its buffers serve one range after another.
 *
 * <p>The spans that it returns tile the range exactly, and each ends where a record starts, so reading can be taken
 * up again from the end of any of them. Every line that is not blank becomes a row, however damaged it is.
 */
public final class RecordReader {
    private final Window window = new Window();
    private final CRC32C checksum = new CRC32C();
    private @Nullable Range range;
    private long position;
    private boolean loaded;

    private record Range(FileChannel file, long end, byte delimiter, BlockSplitter splitter, NativeColumns columns) {}

    /** Turns to a range that starts with a record. The caller keeps the file open, and closes it. */
    public void open(FileChannel file, FileLayout layout, ZoneId zone, long start, long end) {
        NativeColumns columns = new NativeColumns(window.bytes, layout, ZoneClock.of(zone));
        range = new Range(
                file, end, (byte) layout.delimiter(), new BlockSplitter(window, layout, columns.cells()), columns);
        position = start;
        loaded = false;
    }

    /** Fills the block and says where from, or returns null at the end of the range. The block may have no rows. */
    public @Nullable InputSpan read(CallBlock block) throws IOException {
        if (range == null || position == range.end) {
            return null;
        }
        block.clear();
        block.source = window.bytes;
        checksum.reset();
        long start = position;
        int lineFeeds = 0;
        while (position == start) {
            lineFeeds = split(block, range);
        }
        range.columns.parse(block);
        return new InputSpan(start, position, lineFeeds, (int) checksum.getValue());
    }

    private int split(CallBlock block, Range from) throws IOException {
        BlockSplitter splitter = from.splitter;
        if (!loaded) {
            window.load(from.file, position, from.end, from.delimiter);
            splitter.reset();
        }
        int first = splitter.position();
        RecordSplitter.Found found = splitter.split(block);
        checksum.update(window.bytes, first, splitter.position() - first);
        position = window.offset + splitter.position();
        loaded = found == RecordSplitter.Found.RECORD;
        return splitter.lineFeeds() + (found == RecordSplitter.Found.OVERLONG_LINE ? skipLine(from) : 0);
    }

    /** Moves past a line of any length in bounded memory, and returns how many line feeds that took. */
    private int skipLine(Range from) throws IOException {
        byte[] bytes = new byte[Window.CAPACITY];
        while (position < from.end) {
            int length = (int) Math.min(bytes.length, from.end - position);
            FileBytes.read(from.file, position, bytes, 0, length);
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
