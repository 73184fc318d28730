package tollbook.billing.usage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.StorageException;

/**
 * Holds a month's {@link UsagePart}s, divided by batch of accounts, from the scan until each batch is billed.  What does not fit in a fixed amount of memory goes to a file that has no name. Thread-safe.
 */
final class PartStore implements AutoCloseable {

    private static final int CHUNK_LONGS = 256 * PackedParts.LONGS_PER_PART;
    private static final int CHUNK_BYTES = CHUNK_LONGS * Long.BYTES;

    private final List<List<Chunk>> chunksByBatch;
    private final Path folder;
    private final AtomicLong roomBytes;
    private final AtomicLong fileBytes = new AtomicLong();
    private @Nullable FileChannel file;

    /** {@code longs} is null if the chunk is in the file. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Chunk(long @Nullable [] longs, int count, long offset) {}

    PartStore(int batches, Path folder, long maxMemoryBytes) {
        chunksByBatch = Stream.<List<Chunk>>generate(() -> Collections.synchronizedList(new ArrayList<>()))
                .limit(batches)
                .toList();
        this.folder = folder;
        roomBytes = new AtomicLong(maxMemoryBytes);
    }

    /** Collects one thread's parts into chunks. */
    final class Writer {
        private final long[] @Nullable [] open = new long[chunksByBatch.size()][];
        private final int[] counts = new int[chunksByBatch.size()];
        private final ByteBuffer bytes = ByteBuffer.allocateDirect(CHUNK_BYTES).order(ByteOrder.nativeOrder());

        /**
         * @param identity from {@link PackedParts#identityOf}
         * @param orderOrCalls for one charge, its order times two plus its count of calls; for a sum, minus its calls
         */
        void add(int batch, long identity, long orderOrCalls, int filters, long quantity, long units) {
            long[] longs = open[batch];
            if (longs == null) {
                longs = new long[CHUNK_LONGS];
                open[batch] = longs;
            }
            int at = counts[batch];
            longs[at] = identity;
            longs[at + 1] = orderOrCalls;
            longs[at + 2] = (long) filters << PackedParts.QUANTITY_BITS | quantity;
            longs[at + 3] = units;
            counts[batch] = at + PackedParts.LONGS_PER_PART;
            if (counts[batch] == CHUNK_LONGS) {
                store(batch, longs);
            }
        }

        private void store(int batch, long[] longs) {
            boolean fits = roomBytes.addAndGet(-CHUNK_BYTES) >= 0;
            long offset = fits ? 0 : fileBytes.getAndAdd(CHUNK_BYTES);
            if (!fits) {
                bytes.clear().asLongBuffer().put(longs);
                transfer(bytes, offset, true);
            }
            chunksByBatch.get(batch).add(new Chunk(fits ? longs.clone() : null, CHUNK_LONGS, offset));
            counts[batch] = 0;
        }

        void finish() {
            for (int batch = 0; batch < counts.length; batch++) {
                if (counts[batch] > 0) {
                    chunksByBatch.get(batch).add(new Chunk(open[batch], counts[batch], 0));
                }
            }
        }
    }

    /** Gives a batch's parts, and forgets them. */
    PackedParts take(int batch) {
        List<Chunk> chunks = chunksByBatch.get(batch);
        long[] all = new long[chunks.stream().mapToInt(Chunk::count).sum()];
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.nativeOrder());
        int at = 0;
        for (Chunk chunk : chunks) {
            if (chunk.longs == null) {
                transfer(bytes.clear(), chunk.offset, false);
                bytes.flip().asLongBuffer().get(all, at, chunk.count);
            } else {
                System.arraycopy(chunk.longs, 0, all, at, chunk.count);
            }
            at += chunk.count;
        }
        chunks.clear();
        return new PackedParts(all);
    }

    private void transfer(ByteBuffer bytes, long offset, boolean writes) {
        try {
            FileChannel channel = file();
            while (bytes.hasRemaining()) {
                if ((writes
                                ? channel.write(bytes, offset + bytes.position())
                                : channel.read(bytes, offset + bytes.position()))
                        < 0) {
                    throw new EOFException("a temporary file was cut short");
                }
            }
        } catch (IOException e) {
            throw StorageException.writing(folder, e);
        }
    }

    private synchronized FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(Files.createDirectories(folder), "calls", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw StorageException.writing(folder, e);
        }
    }
}
