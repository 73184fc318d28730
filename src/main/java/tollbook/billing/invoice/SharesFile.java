package tollbook.billing.invoice;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;

/**
 * The file that holds the {@link LineShare}s of a file of invoice lines, so that the CSV stays as it is exported. There is
 * none if no line has shares, or if an earlier version wrote the lines.
 *
 * <p>Layout: the bytes "TBSH", the format version, the checksum of the lines, 1 if there are {@link InvoiceLine#isMove
 * moves}, the {@link SharesEntry entries} in order of account with each one's length first, and the CRC-32C of all the
 * bytes before it.
 */
public final class SharesFile {
    private static final int VERSION = 1;
    private static final int MAGIC = Bytes.intAt(Bytes.utf8("TBSH"), 0);
    private static final int HEADER_BYTES = 4 * Integer.BYTES;

    private SharesFile() {}

    /** The path of the shares file that goes with a lines file. The shares file may not exist. */
    public static Path pathFor(Path linesFile) {
        return linesFile.resolveSibling(linesFile.getFileName() + ".shares");
    }

    static void write(InvoiceLinesFile lines, ByteSink entries, boolean hasMoves) {
        Path file = pathFor(lines.file());
        if (entries.size() == 0) {
            DurableFiles.delete(file);
            return;
        }
        ByteSink header = new ByteSink(HEADER_BYTES)
                .putInt(MAGIC)
                .putInt(VERSION)
                .putInt(lines.checksum())
                .putInt(hasMoves ? 1 : 0);
        CRC32C checksum = new CRC32C();
        checksum.update(header.array(), 0, header.size());
        checksum.update(entries.array(), 0, entries.size());
        entries.putInt((int) checksum.getValue());
        DurableFiles.writeDurably(file, channel -> {
            DurableFiles.write(channel, header.array(), header.size());
            DurableFiles.write(channel, entries.array(), entries.size());
        });
    }

    /** Whether the lines have moves. It throws a {@link StorageException} if their shares are damaged. */
    public static boolean hasMoves(InvoiceLinesFile lines) {
        try (Reader reader = Reader.open(lines)) {
            return reader != null && reader.hasMoves;
        }
    }

    /** Reads the entries in order. For one thread. */
    static final class Reader implements AutoCloseable {
        private final Path file;
        private final DataInputStream in;
        private long bytesLeft;
        private boolean hasMoves;

        private Reader(Path file, FileChannel channel) {
            this.file = file;
            in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        }

        /** Verifies the whole file, or returns null if there is none. */
        static @Nullable Reader open(InvoiceLinesFile lines) {
            Path file = pathFor(lines.file());
            try {
                FileChannel channel = FileChannel.open(file);
                try {
                    Reader reader = new Reader(file, channel);
                    reader.verify(channel, lines.checksum());
                    return reader;
                } catch (IOException | RuntimeException e) {
                    channel.close();
                    throw e;
                }
            } catch (NoSuchFileException e) {
                return null;
            } catch (IOException e) {
                throw StorageException.reading(file, e);
            }
        }

        private void verify(FileChannel channel, int linesChecksum) throws IOException {
            long end = channel.size() - Integer.BYTES;
            if (end < HEADER_BYTES) {
                throw StorageException.damaged(file, "it is cut short");
            }
            CRC32C actual = new CRC32C();
            DurableFiles.forEachSlice(channel, 0, end, (bytes, length) -> actual.update(bytes, 0, length));
            byte[] stored = new byte[Integer.BYTES];
            DurableFiles.read(channel, end, stored, 0, stored.length);
            bytesLeft = end;
            ByteSource header = take(HEADER_BYTES);
            if (header.readInt() != MAGIC || Bytes.intAt(stored, 0) != (int) actual.getValue()) {
                throw StorageException.damaged(file, "its contents do not match its checksum");
            }
            int version = header.readInt();
            if (version > VERSION) {
                throw StorageException.newerFormat(file, version);
            }
            if (header.readInt() != linesChecksum) {
                throw StorageException.damaged(file, "it belongs to other invoice lines");
            }
            hasMoves = header.readInt() == 1;
        }

        /** The next entry, or null after the last. */
        @Nullable
        SharesEntry read() {
            try {
                return bytesLeft == 0
                        ? null
                        : new SharesEntry(take(take(Integer.BYTES).readInt()));
            } catch (IOException e) {
                throw StorageException.reading(file, e);
            }
        }

        private ByteSource take(int count) throws IOException {
            byte[] bytes = new byte[count];
            in.readFully(bytes);
            bytesLeft -= count;
            return new ByteSource(bytes);
        }

        @Override
        public void close() {
            try {
                in.close();
            } catch (IOException e) {
                throw StorageException.reading(file, e);
            }
        }
    }
}
