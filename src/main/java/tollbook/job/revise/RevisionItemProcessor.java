package tollbook.job.revise;

import java.nio.file.Path;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import tollbook.operations.revision.SegmentReviser;
import tollbook.store.DataFolder;
import tollbook.store.history.LocatedSegment;

/** Revises a stored segment. The records whose result changes go into a new file; the segment itself never changes. */
final class RevisionItemProcessor implements ItemProcessor<LocatedSegment, RevisedSegment> {
    private final SegmentReviser reviser;
    private final DataFolder folder;
    private final long runId;

    RevisionItemProcessor(SegmentReviser reviser, DataFolder folder, long runId) {
        this.reviser = reviser;
        this.folder = folder;
        this.runId = runId;
    }

    @Override
    public RevisedSegment process(LocatedSegment segment) {
        Path revisionFile = folder.revision(runId, segment.listed().id());
        return new RevisedSegment(segment.listed(), reviser.revise(segment, revisionFile));
    }
}
