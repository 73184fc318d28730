package tollbook.job.rate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import tollbook.common.DurableFiles;
import tollbook.store.CommitFence;
import tollbook.store.Store;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.SegmentWriter;

/**
 * Writes a chunk as segments: one for each unbroken byte range of a file in the chunk.
 *
 * <p>This is why each call is stored exactly once. A segment file is synced to disk before the chunk's transaction lists
 * it in the database, and a file that is not listed is ignored and later deleted.
 */
final class SegmentItemWriter implements ItemWriter<RatedFileBlock> {
    private final Store store;
    private final long runId;
    private final SegmentWriter writer;
    private final CommitFence fence;

    private record NewSegment(long fileId, SegmentWriter.WrittenSegment written) {}

    SegmentItemWriter(Store store, long runId, SegmentWriter writer, CommitFence fence) {
        this.store = store;
        this.runId = runId;
        this.writer = writer;
        this.fence = fence;
    }

    @Override
    public void write(Chunk<? extends RatedFileBlock> chunk) {
        List<? extends RatedFileBlock> items = chunk.getItems();
        List<NewSegment> segments = new ArrayList<>();
        for (int first = 0, end = 1; first < items.size(); end++) {
            if (end == items.size() || !items.get(end).follows(items.get(end - 1))) {
                segments.add(writeSegment(items.subList(first, end)));
                first = end;
            }
        }
        try {
            fence.lockClaimOrThrow();
        } catch (RuntimeException e) {
            // Another worker has the partition. If it has finished the run meanwhile, nothing else would delete these.
            segments.forEach(
                    segment -> DurableFiles.delete(segment.written.ref().file()));
            throw e;
        }
        segments.forEach(segment -> store.segments().add(runId, segment.fileId, fence.token(), segment.written));
    }

    private NewSegment writeSegment(List<? extends RatedFileBlock> items) {
        long fileId = items.get(0).fileId();
        List<EncodedBlock> blocks = items.stream().map(RatedFileBlock::block).toList();
        Path file = store.folder().segment(runId, fileId, blocks.get(0).span().start(), fence.token());
        return new NewSegment(fileId, writer.write(file, blocks));
    }
}
