package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;

/**
 * A stretch of a file in memory, with its {@link SeparatorIndex}. Not thread-safe.
 *
 * <p>{@link #bytes} has three areas: the file's text, then unquoted fields, then composed fields. Every field is thus a
 * range of the same array, wherever its text came from.
 */
final class InputWindow {
    static final int MAX_RECORD_BYTES = 32 * 1024;
    static final int CAPACITY = 4 * MAX_RECORD_BYTES;
    /** The start of the area for fields that had doubled quotes, which are copied there with single ones. */
    static final int UNQUOTED_START = CAPACITY + Bytes.PADDING_BYTES;

    /** The start of the area for fields that {@link RecordMapper} composes from others. */
    static final int COMPOSED_START = UNQUOTED_START + CAPACITY + MAX_RECORD_BYTES;

    final byte[] bytes = new byte[COMPOSED_START + CAPACITY + Bytes.PADDING_BYTES];
    final SeparatorIndex separators = new SeparatorIndex(CAPACITY);
    int length;
    /** The position in the file of {@code bytes[0]}. */
    long fileOffset;
    /** Whether the range being read ends with this window. */
    boolean endsRange;

    void load(FileChannel file, long from, long rangeEnd, byte delimiter) throws IOException {
        fileOffset = from;
        length = (int) Math.min(CAPACITY, rangeEnd - from);
        endsRange = from + length == rangeEnd;
        DurableFiles.read(file, from, bytes, 0, length);
        separators.scan(bytes, length, delimiter);
    }

    /** Loads text that is already in memory, as if it were a whole file. */
    void load(byte[] text, int from, int to, byte delimiter) {
        fileOffset = 0;
        length = Math.min(CAPACITY, to - from);
        endsRange = true;
        System.arraycopy(text, from, bytes, 0, length);
        separators.scan(bytes, length, delimiter);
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
