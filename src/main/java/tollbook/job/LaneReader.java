package tollbook.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import tollbook.common.StorageException;
import tollbook.store.FilePart;
import tollbook.store.SourceFile;
import tollbook.store.segment.EncodedBlock;

/**
 * Reads the parts of one lane in order. For one thread.
 *
 * <p>Its restart state is a byte offset in each part. That is taken from the segment list and not from the execution
 * context, so that what is read next always follows from what was stored.
 */
final class LaneReader implements ItemStreamReader<FileBlock> {
    private final JobContext context;
    private final RatingBuffers buffers;
    private final Map<Long, SourceFile> files;
    private final Iterator<FilePart> parts;
    private @Nullable SourceFile file;
    private @Nullable FileChannel channel;

    LaneReader(JobContext context, RatingBuffers buffers, Map<Long, SourceFile> files, List<FilePart> parts) {
        this.context = context;
        this.buffers = buffers;
        this.files = files;
        this.parts = parts.iterator();
    }

    @Override
    public @Nullable FileBlock read() {
        while (true) {
            FileBlock block = file == null ? null : readFrom(file);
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

    private @Nullable FileBlock readFrom(SourceFile source) {
        try {
            EncodedBlock block = buffers.nextBlock();
            if (block == null) {
                return null;
            }
            context.watcher().advance(block.span().end() - block.span().start(), block.rows());
            return new FileBlock(source.id(), block);
        } catch (IOException e) {
            throw StorageException.reading(source.path(), e);
        }
    }

    private void openPart(FilePart part) {
        SourceFile source = Objects.requireNonNull(files.get(part.fileId()));
        long start = context.store().segments().resumeOffset(part);
        try {
            file = source;
            channel = FileChannel.open(source.textPath(context.store().folder()));
            // A worker's machine may have a file of its own at the same path.
            if (!source.identity().matchesStartOf(channel)) {
                throw new StorageException(source.name() + " is not the file that the job took on. It has changed,"
                        + " or this machine has another at that path.");
            }
            buffers.reader.open(
                    channel,
                    Objects.requireNonNull(source.reading(context.rules().configuration())),
                    start,
                    part.end());
        } catch (IOException e) {
            throw StorageException.reading(source.path(), e);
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
            file = null;
        }
    }
}
