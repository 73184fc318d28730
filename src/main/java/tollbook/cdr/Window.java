package tollbook.cdr;

import java.io.IOException;
import java.nio.channels.FileChannel;
import tollbook.support.Bytes;
import tollbook.support.FileBytes;

/** A stretch of a file in memory, with its {@link Marks}. For one thread. */
final class Window {
    static final int MOST_RECORD_BYTES = 32 * 1024;
    static final int CAPACITY = 4 * MOST_RECORD_BYTES;
    /** From here on, {@link #bytes} is room for the text of fields that had doubled quotes. */
    static final int SCRATCH = CAPACITY + Bytes.SLACK;

    final byte[] bytes = new byte[SCRATCH + CAPACITY + MOST_RECORD_BYTES + Bytes.SLACK];
    final Marks marks = new Marks(CAPACITY);
    int length;
    /** The position in the file of {@code bytes[0]}. */
    long offset;
    /** Whether the range being read ends with this window. */
    boolean last;

    void load(FileChannel file, long from, long rangeEnd, byte delimiter) throws IOException {
        offset = from;
        length = (int) Math.min(CAPACITY, rangeEnd - from);
        last = from + length == rangeEnd;
        FileBytes.read(file, from, bytes, 0, length);
        marks.find(bytes, length, delimiter);
    }

    /** The position of the first line feed at or after a position, or {@link #length} if there is none. */
    int lineEnd(int from) {
        int at = from;
        while (at < length && bytes[at] != '\n') {
            at++;
        }
        return at;
    }
}
