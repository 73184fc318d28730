package tollbook.operations.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.Labels;
import tollbook.store.JobHistory;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.Store;

/**
 * One job execution, as an operator needs to see it.
 *
 * @param status Spring Batch's word, or {@link #RUNNING} or {@link #KILLED}, which only the lock can tell apart
 * @param records how many it has stored, or 0 if a later job has carried it on
 * @param cause why it did not complete, or ""
 * @param successor the job that carried it on, if any
 */
public record JobStatus(
        long id,
        Run run,
        String status,
        JobHistory.ExecutionState span,
        long records,
        String cause,
        boolean isRestart,
        @Nullable Long successor,
        @Nullable LiveProgress progress) {
    public static final String RUNNING = "RUNNING";
    public static final String KILLED = "KILLED";

    /** How far one of its files is. Its outcomes are known only once the run is stored. */
    public record FileStatus(
            String name,
            int percent,
            long records,
            @Nullable OutcomeTally outcomes) {}

    /** Newest first. */
    public static List<JobStatus> latest(Store store, int most) {
        long liveId = runningJobId(store);
        return store.jobs().latest(most).stream()
                .map(execution -> of(store, execution, liveId))
                .toList();
    }

    /** The job with this id, or a usage error. */
    public static JobStatus of(Store store, long id) {
        return of(store, store.jobs().get(id), runningJobId(store));
    }

    private static JobStatus of(Store store, JobHistory.Execution execution, long liveId) {
        Run run = store.runs().get(execution.runId());
        String status = !execution.span().looksRunning()
                ? execution.span().status()
                : execution.id() == liveId ? RUNNING : KILLED;
        Long successor = store.jobs()
                .lastOfRun(run.id())
                .map(JobHistory.Execution::id)
                .filter(id -> id != execution.id())
                .orElse(null);
        return new JobStatus(
                execution.id(),
                run,
                status,
                execution.span(),
                successor == null ? recordsIn(store.segments().ofRun(run.id())) : 0,
                status.equals(KILLED)
                        ? JobHistory.KILLED_MESSAGE
                        : execution.message().lines().findFirst().orElse(""),
                store.jobs().hasEarlierAttempt(execution),
                successor,
                status.equals(RUNNING) ? LiveProgress.read(store.folder()) : null);
    }

    /** The one execution that can be running, or -1. */
    private static long runningJobId(Store store) {
        return store.hasLiveJob()
                ? store.jobs().latest(1).stream()
                        .mapToLong(JobHistory.Execution::id)
                        .findFirst()
                        .orElse(-1)
                : -1;
    }

    /** For example: "run 2026-11". */
    public String name() {
        return Labels.of(run.kind())
                + (run.request().period() == null ? "" : " " + run.request().period());
    }

    /** Over all its steps, if it completed at the first attempt; else 0. */
    public long recordsPerSecond() {
        return status.equals("COMPLETED") && !isRestart ? records * 1000 / Math.max(1, span.millis()) : 0;
    }

    public boolean canBeRestarted() {
        return successor == null
                && !run.ended()
                && !List.of(RUNNING, "COMPLETED").contains(status);
    }

    public List<FileStatus> files(Store store) {
        Map<Long, OutcomeTally> outcomes = store.outcomes().addedBy(run.id());
        return store.files().ofRun(run.id()).stream()
                .map(file -> {
                    List<ListedSegment> segments = store.segments().originalsOfFile(file.id());
                    long done = file.start().offset()
                            + segments.stream()
                                    .mapToLong(segment -> segment.input().end()
                                            - segment.input().start())
                                    .sum();
                    return new FileStatus(
                            file.name(),
                            (int) (done * 100 / file.identity().size()),
                            recordsIn(segments),
                            run.stored() ? outcomes.getOrDefault(file.id(), new OutcomeTally()) : null);
                })
                .toList();
    }

    private static long recordsIn(List<ListedSegment> segments) {
        return segments.stream().mapToLong(ListedSegment::records).sum();
    }
}
