package tollbook.common;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file from front to back with direct I/O, as {@link DirectIoWriter} wrote it. That saves the kernel from allocating and
 * filling pages that are read once. For one thread.
 */
public final class DirectIoReader implements AutoCloseable {

    private final ByteBuffer window;
    private @Nullable FileChannel channel;
    private long windowOffset;

    /** {@code buffer} is from {@link DirectIoWriter#newBuffer}. */
    public DirectIoReader(Path file, ByteBuffer buffer) {
        window = buffer.limit(0);
        try {
            channel = FileChannel.open(file, StandardOpenOption.READ, ExtendedOpenOption.DIRECT);
        } catch (IOException | UnsupportedOperationException e) {
            channel = null;
        }
    }

    /** Returns false if that cannot be done. An ordinary read then gets the same bytes, or reports the real fault. */
    public boolean read(long offset, byte[] into, int length) {
        if (channel == null) {
            return false;
        }
        try {
            for (int done = 0; done < length; ) {
                long at = offset + done;
                if (at < windowOffset || at >= windowOffset + window.limit()) {
                    windowOffset = at - at % DirectIoWriter.ALIGNMENT_BYTES;
                    channel.read(window.clear(), windowOffset);
                    window.flip();
                }
                int count = (int) Math.min(length - done, windowOffset + window.limit() - at);
                if (count <= 0) {
                    return false;
                }
                window.get((int) (at - windowOffset), into, done, count);
                done += count;
            }
            return true;
        } catch (IOException e) {
            close();
            return false;
        }
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // Nothing was written, so nothing is lost.
        }
        channel = null;
    }
}
