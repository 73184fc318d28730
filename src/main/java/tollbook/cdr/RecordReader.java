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
    private static final int OVERLONG_BYTES_KEPT = 1024;

    private final Window window = new Window();
    private final Fields fields = new Fields(window.bytes);
    private final RecordSplitter splitter = new RecordSplitter(window, fields);
    private final CRC32C checksum = new CRC32C();
    private @Nullable Range range;
    private long position;
    private boolean loaded;

    private record Range(FileChannel file, long end, byte delimiter, int width, NativeRecord records) {}

    /** Turns to a range that starts with a record. The caller keeps the file open, and closes it. */
    public void open(FileChannel file, FileLayout layout, ZoneId zone, long start, long end) {
        NativeRecord records = new NativeRecord(fields, layout, ZoneClock.of(zone));
        range = new Range(file, end, (byte) layout.delimiter(), layout.columns().size(), records);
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
            if (!loaded) {
                window.load(range.file, position, range.end, range.delimiter);
                splitter.reset(range.delimiter, range.width);
                loaded = true;
            }
            lineFeeds = fill(block, range);
        }
        return new InputSpan(start, position, lineFeeds, (int) checksum.getValue());
    }

    private int fill(CallBlock block, Range from) throws IOException {
        int first = splitter.position();
        int lineFeeds = 0;
        RecordSplitter.Found found = RecordSplitter.Found.RECORD;
        for (int capacity = block.capacity(); block.rows < capacity; ) {
            int start = splitter.position();
            found = splitter.next();
            if (found != RecordSplitter.Found.RECORD) {
                break;
            }
            add(block, from.records, start, splitter.position(), lineFeeds);
            lineFeeds += splitter.lineFeeds();
        }
        checksum.update(window.bytes, first, splitter.position() - first);
        position = window.offset + splitter.position();
        loaded = found == RecordSplitter.Found.RECORD;
        if (found == RecordSplitter.Found.OVERLONG_LINE) {
            add(block, from.records, splitter.position(), splitter.position() + OVERLONG_BYTES_KEPT, lineFeeds);
            lineFeeds += skipLine(from);
        }
        return lineFeeds;
    }

    private void add(CallBlock block, NativeRecord records, int start, int end, int line) {
        int row = block.rows;
        if (records.addTo(block, window.bytes[end - 1] == '\n')) {
            block.sourceStart[row] = start;
            block.sourceEnd[row] = end;
            block.sourceLine[row] = line;
        }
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
