package tollbook.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tollbook.common.DurableFiles;
import tollbook.common.Parallel;
import tollbook.common.StorageException;

/** An exclusive lock on a file. The operating system releases it when its process dies, so it is never left stale. */
final class ProcessLock implements AutoCloseable {
    /**
     * The files that this process has locked. Closing any channel on a file drops the process's lock on it, so a locked
     * file must not be opened again.
     */
    private static final Set<Path> HELD_FILES = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private ProcessLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock, or returns null if it is still held after the timeout. The file's folder must exist. */
    static @Nullable ProcessLock acquire(Path file, long timeoutMillis) {
        long deadline = System.nanoTime() + timeoutMillis * 1_000_000;
        try {
            Path real = DurableFiles.parentFolder(file).toRealPath().resolve(file.getFileName());
            ProcessLock lock = tryOnce(real);
            while (lock == null && System.nanoTime() < deadline) {
                Parallel.sleep(20);
                lock = tryOnce(real);
            }
            return lock;
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }

    static boolean isHeld(Path file) {
        try (ProcessLock lock = acquire(file, 0)) {
            return lock == null;
        }
    }

    private static @Nullable ProcessLock tryOnce(Path file) throws IOException {
        if (!HELD_FILES.add(file)) {
            return null;
        }
        ProcessLock lock = null;
        FileChannel channel = null;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel.tryLock() == null ? null : new ProcessLock(file, channel);
            return lock;
        } finally {
            if (lock == null) {
                release(file, channel);
            }
        }
    }

    private static void release(Path file, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD_FILES.remove(file);
        }
    }

    @Override
    public void close() {
        try {
            release(file, channel);
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }
}
