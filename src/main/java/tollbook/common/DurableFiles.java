package tollbook.common;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** File operations that are complete and survive a power cut: no short reads or writes, and changes are synced. */
public final class DurableFiles {
    /**
     * The most bytes in one read or write. The JDK copies through a native buffer as large as the request, so small
     * slices keep that buffer in the processor's cache.
     */
    private static final int SLICE_BYTES = 256 * 1024;

    private DurableFiles() {}

    /** Fills {@code into[at, at + count)} from a position in the file. */
    public static void read(FileChannel file, long position, byte[] into, int at, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int read =
                    file.read(ByteBuffer.wrap(into, at + done, Math.min(count - done, SLICE_BYTES)), position + done);
            if (read < 0) {
                throw new EOFException("the file is shorter than it was");
            }
            done += read;
        }
    }

    /** Reads the bytes from {@code start} up to {@code end}, and passes them to the consumer a slice at a time. */
    public static void forEachSlice(FileChannel file, long start, long end, ByteOutput consumer) throws IOException {
        byte[] bytes = new byte[(int) Math.min(SLICE_BYTES, end - start)];
        for (long at = start; at < end; at += bytes.length) {
            int length = (int) Math.min(bytes.length, end - at);
            read(file, at, bytes, 0, length);
            consumer.write(bytes, length);
        }
    }

    public static void write(FileChannel file, byte[] bytes, int count) throws IOException {
        write(file, bytes, 0, count);
    }

    public static void sync(FileChannel file) throws IOException {
        FaultPoint.reach(FaultPoint.Moment.SYNC);
        file.force(false);
    }

    public static void write(FileChannel file, byte[] bytes, int at, int count) throws IOException {
        FaultPoint.reach(FaultPoint.Moment.WRITE);
        for (int done = 0; done < count; ) {
            done += file.write(ByteBuffer.wrap(bytes, at + done, Math.min(count - done, SLICE_BYTES)));
        }
    }

    /** Writes a file's content. */
    @FunctionalInterface
    public interface ContentWriter {
        void writeTo(FileChannel file) throws IOException;
    }

    /** Writes and syncs a file under a temporary name, then renames it, so that it exists whole or not at all. */
    public static void writeDurably(Path file, ContentWriter content) {
        writeDurably(file, false, content);
    }

    /** Like {@link #writeDurably(Path, ContentWriter)}. With {@code ownerOnly}, no other user may read the file. */
    public static void writeDurably(Path file, boolean ownerOnly, ContentWriter content) {
        Path partial = partialFileOf(file);
        try {
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE)) {
                if (ownerOnly) {
                    Files.setPosixFilePermissions(partial, PosixFilePermissions.fromString("rw-------"));
                }
                FaultPoint.reach(FaultPoint.Moment.WRITE);
                content.writeTo(channel);
                sync(channel);
            }
            rename(partial, file);
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        } finally {
            // On a full disk this frees the room that the database needs to record the failure.
            delete(partial);
        }
    }

    public static void writeDurably(Path file, byte[] bytes) {
        writeDurably(file, channel -> write(channel, bytes, bytes.length));
    }

    public static void copy(Path file, Path to) {
        createParentFolder(to);
        delete(partialFileOf(to));
        writeDurably(to, channel -> Files.copy(file, Channels.newOutputStream(channel)));
    }

    /** Hard-links a file under a second name, replacing any file of that name. Copies it if links are not supported. */
    public static void linkOrCopy(Path file, Path name) {
        Path partial = partialFileOf(name);
        createParentFolder(name);
        delete(partial);
        try {
            try {
                Files.createLink(partial, file);
            } catch (FileSystemException | UnsupportedOperationException e) {
                Files.copy(file, partial);
            }
            rename(partial, name);
        } catch (IOException e) {
            throw StorageException.writing(name, e);
        }
    }

    static Path partialFileOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".partial");
    }

    /** Renames atomically, and syncs the folder so that the new name survives a power cut. */
    public static void rename(Path from, Path to) throws IOException {
        FaultPoint.reach(FaultPoint.Moment.RENAME);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        syncParentFolder(to);
    }

    public static void createFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            createParentFolder(folder);
            try {
                Files.createDirectories(folder);
                syncParentFolder(folder);
            } catch (IOException e) {
                throw StorageException.writing(folder, e);
            }
        }
    }

    public static void createParentFolder(Path entry) {
        createFolder(parentFolder(entry));
    }

    public static Path parentFolder(Path entry) {
        return Objects.requireNonNull(entry.toAbsolutePath().getParent());
    }

    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    /** The entries of a folder in order of name, or none if it does not exist. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw StorageException.reading(folder, e);
        }
    }

    private static void syncParentFolder(Path entry) throws IOException {
        try (FileChannel folder = FileChannel.open(parentFolder(entry))) {
            FaultPoint.reach(FaultPoint.Moment.SYNC);
            folder.force(true);
        }
    }
}
