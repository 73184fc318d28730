package tollbook.cdr.unpack;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import tollbook.common.ByteSink;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;

/**
 * Writes a spool file: the unpacked text of an input, kept in the data folder. A failure to write is thrown as a
 * {@link StorageException}, so that it is not mistaken for an {@link IOException} from a damaged input.
 */
final class SpoolStream extends OutputStream {
    private static final int BUFFER_BYTES = 256 * 1024;

    private final Path file;
    private final FileChannel channel;
    private final ByteSink pending = new ByteSink(2 * BUFFER_BYTES);

    SpoolStream(Path file) {
        this.file = file;
        DurableFiles.createParentFolder(file);
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    @Override
    public void write(int value) {
        pending.putByte(value);
        flushIfAtLeast(BUFFER_BYTES);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        pending.put(bytes, from, from + length);
        flushIfAtLeast(BUFFER_BYTES);
    }

    void sync() {
        flushIfAtLeast(0);
        try {
            DurableFiles.sync(channel);
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    private void flushIfAtLeast(int minBytes) {
        try {
            if (pending.size() >= minBytes) {
                DurableFiles.write(channel, pending.array(), pending.size());
                pending.clear();
            }
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
