package tollbook.common;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Writes the head of a file with direct I/O, bypassing the page cache. That saves the kernel from allocating and
 * filling pages that nobody will read soon. If the file system refuses direct I/O, ordinary writes are used. Either way
 * the file is synced as usual.
 */
public final class DirectIoWriter implements AutoCloseable {
    static final int ALIGNMENT_BYTES = 4096;
    private static final int BUFFER_BYTES = 2 * 1024 * 1024;

    private final Path path;
    private final FileChannel cached;
    private final ByteBuffer buffer;
    private @Nullable FileChannel direct;
    private boolean directIoRefused;

    private DirectIoWriter(Path path, FileChannel cached, ByteBuffer buffer) {
        this.path = path;
        this.cached = cached;
        this.buffer = buffer.clear();
    }

    /** Allocates an aligned buffer, which one thread may reuse for many files. */
    public static ByteBuffer newBuffer() {
        return ByteBuffer.allocateDirect(BUFFER_BYTES + ALIGNMENT_BYTES).alignedSlice(ALIGNMENT_BYTES);
    }

    /** Writes the part of a file that should bypass the page cache. */
    @FunctionalInterface
    public interface HeadWriter {
        void writeTo(DirectIoWriter head) throws IOException;
    }

    /**
     * Like {@link DurableFiles#writeDurably}. The head is written with direct I/O, then the rest with ordinary writes.
     */
    public static void writeDurably(Path file, ByteBuffer buffer, HeadWriter head, DurableFiles.ContentWriter rest) {
        DurableFiles.writeDurably(file, channel -> {
            try (DirectIoWriter out = new DirectIoWriter(DurableFiles.partialFileOf(file), channel, buffer)) {
                head.writeTo(out);
                out.flush();
            }
            rest.writeTo(channel);
        });
    }

    public void write(byte[] bytes, int count) throws IOException {
        FaultPoint.reach(FaultPoint.Moment.WRITE);
        for (int done = 0; done < count; ) {
            int length = Math.min(count - done, buffer.remaining());
            buffer.put(bytes, done, length);
            done += length;
            if (!buffer.hasRemaining()) {
                flush();
            }
        }
    }

    /**
     * Writes the buffer: whole aligned blocks directly, and any remainder through the ordinary channel. That channel is
     * left positioned at the end of the file.
     */
    private void flush() throws IOException {
        int end = buffer.position();
        long position = cached.position();
        buffer.position(0).limit(end - end % ALIGNMENT_BYTES);
        if (buffer.hasRemaining() && !directIoRefused) {
            writeDirectly(position);
        }
        cached.position(position + buffer.position());
        buffer.limit(end);
        while (buffer.hasRemaining()) {
            cached.write(buffer);
        }
        buffer.clear();
    }

    private void writeDirectly(long position) {
        try {
            if (direct == null) {
                direct = FileChannel.open(path, StandardOpenOption.WRITE, ExtendedOpenOption.DIRECT);
            }
            direct.write(buffer, position);
        } catch (IOException | UnsupportedOperationException e) {
            // The ordinary channel now writes the same bytes. A real fault, such as a full disk, will fail there.
            directIoRefused = true;
        }
    }

    @Override
    public void close() throws IOException {
        if (direct != null) {
            direct.close();
        }
    }
}
