package tollbook.common;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Writes the start of a file past the page cache, which spares the kernel finding and filling pages that nobody will
 * read. Where the file system will not have that, it writes in the ordinary way. The file is synced as usual.
 */
public final class DirectIoWriter implements AutoCloseable {
    private static final int ALIGNMENT_BYTES = 4096;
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

    /** A buffer that one thread may use for file after file. */
    public static ByteBuffer newBuffer() {
        return ByteBuffer.allocateDirect(BUFFER_BYTES + ALIGNMENT_BYTES).alignedSlice(ALIGNMENT_BYTES);
    }

    /** Writes the start of a file. */
    @FunctionalInterface
    public interface HeadWriter {
        void writeTo(DirectIoWriter start) throws IOException;
    }

    /** As {@link DurableFiles#writeDurably}, with the rest written in the ordinary way after the start. */
    public static void writeDurably(Path file, ByteBuffer buffer, HeadWriter start, DurableFiles.ContentWriter rest) {
        DurableFiles.writeDurably(file, channel -> {
            try (DirectIoWriter out = new DirectIoWriter(DurableFiles.partialFileOf(file), channel, buffer)) {
                start.writeTo(out);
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

    /** Afterwards the file's own channel stands at the end. */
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
            // The ordinary write takes the same bytes, and meets any fault that is not just a refusal.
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
