package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import tollbook.common.DurableFiles;

/** Finds where a file can be divided so that its parts, read separately, give the same records as the whole file. */
public final class SplitPoints {
    public static final long NONE = -1;

    private static final int SEARCH_BYTES = 16 * InputWindow.MAX_RECORD_BYTES;

    private SplitPoints() {}

    /**
     * A position at or soon after {@code near} where a record is certain to start, or {@link #NONE} if none is found.
     *
     * <p>A line start could be inside a quoted field. But only a line with an odd number of quotes can begin a record
     * of several lines, and a record's length is limited. So a line start is safe once that many bytes have passed
     * without such a line.
     */
    public static long after(FileChannel file, long near, long size) throws IOException {
        long from = Math.max(0, near - 2L * InputWindow.MAX_RECORD_BYTES);
        int length = (int) Math.min(SEARCH_BYTES, size - from);
        byte[] bytes = new byte[length];
        DurableFiles.read(file, from, bytes, 0, length);
        // An open quote may precede the bytes that were read, unless they start the file.
        int unsafeUntil = from == 0 ? 0 : Integer.MAX_VALUE;
        for (int start = 0, end = 0; end < length - 1; end++) {
            if (bytes[end] == '\n') {
                if (unsafeUntil == Integer.MAX_VALUE || RecordSplitter.hasOddQuotes(bytes, start, end)) {
                    unsafeUntil = end + 1 + InputWindow.MAX_RECORD_BYTES;
                }
                start = end + 1;
                if (start >= unsafeUntil && from + start >= near) {
                    return from + start;
                }
            }
        }
        return NONE;
    }
}
