package tollbook.job.revise;

import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import tollbook.common.ProgressListener;
import tollbook.store.ListedSegments;

/** Lists each revision in the database. A segment with no change is marked too, so that a restart skips it. */
final class RevisionItemWriter implements ItemWriter<RevisedSegment> {
    private final ListedSegments listedSegments;
    private final long runId;
    private final ProgressListener listener;

    RevisionItemWriter(ListedSegments listedSegments, long runId, ProgressListener listener) {
        this.listedSegments = listedSegments;
        this.runId = runId;
        this.listener = listener;
    }

    @Override
    public void write(Chunk<? extends RevisedSegment> chunk) {
        for (RevisedSegment item : chunk) {
            item.revision()
                    .ifPresentOrElse(
                            revision -> revision.list(listedSegments, runId),
                            () -> listedSegments.markUnchanged(runId, item.original()));
            listener.advance(item.original().records(), item.original().records());
        }
    }
}
