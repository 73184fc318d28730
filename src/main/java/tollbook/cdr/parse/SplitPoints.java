package tollbook.cdr.parse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import tollbook.common.DurableFiles;

/** Finds where a file may be cut so that its parts, read apart, give the same records as the whole. */
public final class SplitPoints {
    public static final long NONE = -1;

    private static final int SEARCH_BYTES = 16 * InputWindow.MAX_RECORD_BYTES;

    private SplitPoints() {}

    /**
     * A position a little after {@code near} at which a record surely starts, or {@link #NONE}.
     *
     * <p>Only a line with an odd number of quotes can begin a record of several lines, and no record is longer than
     * the limit. So a line start is safe once that many bytes have passed without such a line.
     */
    public static long after(FileChannel file, long near, long size) throws IOException {
        long from = Math.max(0, near - 2L * InputWindow.MAX_RECORD_BYTES);
        int length = (int) Math.min(SEARCH_BYTES, size - from);
        byte[] bytes = new byte[length];
        DurableFiles.read(file, from, bytes, 0, length);
        // What lies before the bytes in hand is unknown, unless they start the file.
        int doubtfulUntil = from == 0 ? 0 : Integer.MAX_VALUE;
        for (int start = 0, end = 0; end < length - 1; end++) {
            if (bytes[end] == '\n') {
                if (doubtfulUntil == Integer.MAX_VALUE || RecordSplitter.hasOddQuotes(bytes, start, end)) {
                    doubtfulUntil = end + 1 + InputWindow.MAX_RECORD_BYTES;
                }
                start = end + 1;
                if (start >= doubtfulUntil && from + start >= near) {
                    return from + start;
                }
            }
        }
        return NONE;
    }
}
