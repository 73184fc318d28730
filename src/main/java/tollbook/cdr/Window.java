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

    /** From here on, it is room for fields that a format makes out of others. */
    static final int MADE = SCRATCH + CAPACITY + MOST_RECORD_BYTES;

    final byte[] bytes = new byte[MADE + CAPACITY + Bytes.SLACK];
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

    /** Takes text that is already in memory, as if it were a whole file. */
    void load(byte[] text, int from, int to, byte delimiter) {
        offset = 0;
        length = Math.min(CAPACITY, to - from);
        last = true;
        System.arraycopy(text, from, bytes, 0, length);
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
