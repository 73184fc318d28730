package tollbook.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import tollbook.common.DurableFiles;
import tollbook.store.CommitFence;
import tollbook.store.Store;
import tollbook.store.segment.EncodedBlock;
import tollbook.store.segment.SegmentWriter;

/**
 * Writes a chunk as one segment for each stretch of a file in it. Each is synced before the chunk's transaction lists
 * it, and one that is not listed does not exist. That is the whole of exactly-once.
 */
final class ChunkWriter implements ItemWriter<FileBlock> {
    private final Store store;
    private final long runId;
    private final SegmentWriter writer;
    private final CommitFence fence;

    ChunkWriter(Store store, long runId, SegmentWriter writer, CommitFence fence) {
        this.fence = fence;
        this.store = store;
        this.runId = runId;
        this.writer = writer;
    }

    @Override
    public void write(Chunk<? extends FileBlock> chunk) {
        List<? extends FileBlock> items = chunk.getItems();
        Map<SegmentWriter.WrittenSegment, Long> fileBySegment = new LinkedHashMap<>();
        for (int first = 0, end = 1; first < items.size(); end++) {
            if (end == items.size() || !follows(items.get(end - 1), items.get(end))) {
                long fileId = items.get(first).fileId();
                List<EncodedBlock> blocks =
                        items.subList(first, end).stream().map(FileBlock::block).toList();
                fileBySegment.put(
                        writer.write(
                                store.folder()
                                        .segment(
                                                runId,
                                                fileId,
                                                blocks.get(0).span().start(),
                                                fence.token()),
                                blocks),
                        fileId);
                first = end;
            }
        }
        try {
            fence.hold();
        } catch (RuntimeException e) {
            // The run may have been stored meanwhile, and nobody else would then remove these.
            fileBySegment
                    .keySet()
                    .forEach(segment -> DurableFiles.delete(segment.ref().file()));
            throw e;
        }
        fileBySegment.forEach((segment, fileId) -> store.segments().add(runId, fileId, fence.token(), segment));
    }

    private static boolean follows(FileBlock before, FileBlock after) {
        return before.fileId() == after.fileId()
                && before.block().span().end() == after.block().span().start();
    }
}
