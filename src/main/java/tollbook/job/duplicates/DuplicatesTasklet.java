package tollbook.job.duplicates;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import tollbook.cdr.call.Outcome;
import tollbook.common.Labels;
import tollbook.common.ProgressListener;
import tollbook.common.StorageException;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.store.history.PendingRun;

/** Finds the duplicates among a run's records, or takes what workers found, and then commits the run. */
final class DuplicatesTasklet implements Tasklet {
    private final Store store;
    private final Run run;
    private final DuplicateSearch search;
    private final RunCommitter committer;
    private final ProgressListener listener;

    DuplicatesTasklet(Store store, Run run, DuplicateSearch search, RunCommitter committer, ProgressListener listener) {
        this.store = store;
        this.run = run;
        this.search = search;
        this.committer = committer;
        this.listener = listener;
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
        // The last execution may have committed the run, and died before Spring Batch recorded the step's end.
        if (store.runs().get(run.id()).callsStored()) {
            return RepeatStatus.FINISHED;
        }
        List<SourceFile> files = store.files().ofRun(run.id());
        List<ListedSegment> segments = store.segments().ofRun(run.id());
        requireEveryByteStored(files, segments);
        listener.beginPhase(
                DuplicatesStep.PHASE,
                segments.stream().mapToLong(ListedSegment::records).sum(),
                0);
        PendingRun pending = search.searchAll(run.id());
        committer.commit(run, files, pending);
        long newConflicts = pending.changeOfStoredOutcomes().count(Outcome.CONFLICTING_COPY);
        if (newConflicts > 0) {
            listener.warn(
                    Labels.count(newConflicts, "call") + " rated before now in suspense as conflicting-copy,"
                            + " because a new record of the same call names another payer. For the remedy: tollbook suspense list");
        }
        return RepeatStatus.FINISHED;
    }

    /** Each byte of each file must be in exactly one segment, whatever status the earlier steps reported. */
    private static void requireEveryByteStored(List<SourceFile> files, List<ListedSegment> segments) {
        Map<Long, List<ListedSegment>> segmentsByFile = segments.stream()
                .collect(Collectors.groupingBy(segment -> segment.input().fileId()));
        for (SourceFile file : files) {
            if (!file.isCoveredBy(segmentsByFile.getOrDefault(file.id(), List.of()))) {
                throw new StorageException(
                        "Not all of " + file.name() + " was stored, so none of this job's calls count."
                                + " Abandon the job and rate its files again.");
            }
        }
    }
}
