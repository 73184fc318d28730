package tollbook.operations.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import tollbook.common.ByteSink;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;

/**
 * A temporary file of byte records, which is deleted when it is closed or its process dies. One thread appends and
 * flushes; after that, any thread may read.
 */
final class SpillFile implements AutoCloseable {
    /** Each record is preceded by its length. */
    static final int LENGTH_PREFIX_BYTES = Integer.BYTES;

    private static final int WRITE_BYTES = 128 * 1024;
    private static final int READ_BYTES = 8 * 1024;

    private final Path file;
    private final FileChannel channel;
    private final ByteSink pending = new ByteSink(WRITE_BYTES);
    private long size;

    SpillFile(Path folder) {
        try {
            file = Files.createTempFile(folder, "calls", ".spill");
            channel = FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw StorageException.writing(folder, e);
        }
    }

    /** Where the next record will start. */
    long size() {
        return size;
    }

    void append(byte[] record) {
        pending.putInt(record.length).put(record);
        size += LENGTH_PREFIX_BYTES + record.length;
        if (pending.size() >= WRITE_BYTES) {
            flush();
        }
    }

    /** Makes all that was appended readable. */
    void flush() {
        try {
            DurableFiles.write(channel, pending.array(), pending.size());
            pending.clear();
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    Iterator<byte[]> read(long start, long end) {
        return new Cursor(start, end);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    private final class Cursor implements Iterator<byte[]> {
        private final long end;
        private long position;
        private byte[] window = new byte[0];
        private int at;

        Cursor(long start, long end) {
            position = start;
            this.end = end;
        }

        @Override
        public boolean hasNext() {
            return position < end;
        }

        @Override
        public byte[] next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return take(Bytes.intAt(take(LENGTH_PREFIX_BYTES), 0));
        }

        private byte[] take(int count) {
            if (at + count > window.length) {
                window = new byte[(int) Math.min(Math.max(count, READ_BYTES), end - position)];
                at = 0;
                try {
                    DurableFiles.read(channel, position, window, 0, window.length);
                } catch (IOException e) {
                    throw StorageException.reading(file, e);
                }
            }
            at += count;
            position += count;
            return Arrays.copyOfRange(window, at - count, at);
        }
    }
}
