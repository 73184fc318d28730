package tollbook.job.rate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import tollbook.common.ProgressListener;
import tollbook.common.StorageException;
import tollbook.config.Configuration;
import tollbook.store.FilePart;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.segment.EncodedBlock;

/**
 * Reads and rates the byte ranges of one partition, in order. For one thread.
 *
 * <p>After a restart, each range goes on from the end of its last stored segment. That offset comes from the segment
 * list, not from the execution context, so what is read next always follows from what was really stored.
 */
final class RatingItemReader implements ItemStreamReader<RatedFileBlock> {
    private final Store store;
    private final Configuration configuration;
    private final RunInput input;
    private final Iterator<FilePart> parts;
    private final RatingBuffers buffers;
    private final ProgressListener listener;
    private @Nullable SourceFile openFile;
    private @Nullable FileChannel channel;

    RatingItemReader(
            Store store,
            Configuration configuration,
            RunInput input,
            int partition,
            RatingBuffers buffers,
            ProgressListener listener) {
        this.store = store;
        this.configuration = configuration;
        this.input = input;
        this.buffers = buffers;
        this.listener = listener;
        parts = input.partsOf(partition).iterator();
    }

    @Override
    public @Nullable RatedFileBlock read() {
        while (true) {
            RatedFileBlock block = openFile == null ? null : readFrom(openFile);
            if (block != null) {
                return block;
            }
            close();
            if (!parts.hasNext()) {
                return null;
            }
            openPart(parts.next());
        }
    }

    private @Nullable RatedFileBlock readFrom(SourceFile file) {
        try {
            EncodedBlock block = buffers.rateNextBlock();
            if (block == null) {
                return null;
            }
            listener.advance(block.span().end() - block.span().start(), block.rows());
            return new RatedFileBlock(file.id(), block);
        } catch (IOException e) {
            throw StorageException.reading(file.path(), e);
        }
    }

    private void openPart(FilePart part) {
        SourceFile file = input.fileOf(part);
        long startOffset = store.segments().resumeOffset(part);
        try {
            openFile = file;
            channel = FileChannel.open(file.textPath(store.folder()));
            // A remote worker's machine may have another file at the same path.
            if (!file.identity().matchesStartOf(channel)) {
                throw new StorageException(file.name() + " is not the file that the job took on. It has changed,"
                        + " or this machine has another at that path.");
            }
            buffers.recordReader.open(
                    channel, Objects.requireNonNull(file.parseSettings(configuration)), startOffset, part.end());
        } catch (IOException e) {
            throw StorageException.reading(file.path(), e);
        }
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            channel = null;
            openFile = null;
        }
    }
}
