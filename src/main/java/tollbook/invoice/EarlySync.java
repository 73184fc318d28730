package tollbook.invoice;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import tollbook.support.Parallel;
import tollbook.support.StorageException;

/** Syncs a large file in the background as it grows, so that the last sync, which is waited for, has little to do. */
final class EarlySync {
    private static final long EVERY_BYTES = 16 << 20;

    private final Path file;
    private final FileChannel channel;
    private CompletableFuture<Boolean> running = CompletableFuture.completedFuture(true);
    private long unsyncedBytes;

    EarlySync(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    void wrote(int bytes) {
        unsyncedBytes += bytes;
        if (unsyncedBytes >= EVERY_BYTES && running.isDone()) {
            finish();
            unsyncedBytes = 0;
            running = Parallel.start("sync", this::force);
        }
    }

    /** Throws if a sync failed. The system reports a lost write only once, so the last sync would not. */
    void finish() {
        Parallel.await(running);
    }

    private boolean force() {
        try {
            channel.force(false);
            return true;
        } catch (IOException e) {
            throw StorageException.writing(file, e);
        }
    }
}
