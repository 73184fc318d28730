package tollbook.operations.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.Labels;
import tollbook.store.JobHistory;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.Store;

/**
 * One job as an operator sees it. A job is one attempt at a {@link Run}; a restart is a new job for the same run.
 *
 * @param status Spring Batch's status, such as COMPLETED; or {@link #RUNNING} or {@link #KILLED} if the job never ended
 * @param records how many records the run has stored, or 0 if a later job has resumed the run
 * @param cause why the job did not complete, or an empty string
 * @param isRestart whether an earlier job began the run
 * @param successor the id of the latest job that resumed the run, or null
 * @param progress null unless the job is running and has reported its progress
 */
public record JobStatus(
        long id,
        Run run,
        String status,
        JobHistory.ExecutionState execution,
        long records,
        String cause,
        boolean isRestart,
        @Nullable Long successor,
        @Nullable LiveProgress progress) {
    /** The job has not ended, and its process holds the data folder's lock. */
    public static final String RUNNING = "RUNNING";

    /** The job has not ended, but its process is gone. Spring Batch's tables alone cannot tell this from running. */
    public static final String KILLED = "KILLED";

    private static final long NO_JOB = -1;

    /** Returns the latest jobs, newest first. */
    public static List<JobStatus> latest(Store store, int limit) {
        return latest(store, 0, limit);
    }

    /** Returns a page of the latest jobs. A status takes several queries, so the skipped jobs are not looked into. */
    public static List<JobStatus> latest(Store store, int offset, int limit) {
        long runningJobId = runningJobId(store);
        return store.jobs().latest(offset + limit).stream()
                .skip(offset)
                .map(execution -> of(store, execution, runningJobId))
                .toList();
    }

    /** Reads the job with this id, or throws a usage error if there is none. */
    public static JobStatus of(Store store, long id) {
        return of(store, store.jobs().get(id), runningJobId(store));
    }

    private static JobStatus of(Store store, JobHistory.Execution execution, long runningJobId) {
        Run run = store.runs().get(execution.runId());
        String status = execution.span().status();
        if (execution.span().looksRunning()) {
            status = execution.id() == runningJobId ? RUNNING : KILLED;
        }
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
                successor == null ? recordsStoredBy(store, run) : 0,
                status.equals(KILLED)
                        ? JobHistory.KILLED_MESSAGE
                        : execution.message().lines().findFirst().orElse(""),
                store.jobs().hasEarlierAttempt(execution),
                successor,
                status.equals(RUNNING) ? LiveProgress.read(store.folder()) : null);
    }

    /** Jobs run one at a time, so if any job is running, it is the newest. */
    private static long runningJobId(Store store) {
        if (!store.hasLiveJob()) {
            return NO_JOB;
        }
        return store.jobs().latest(1).stream()
                .mapToLong(JobHistory.Execution::id)
                .findFirst()
                .orElse(NO_JOB);
    }

    private static long recordsStoredBy(Store store, Run run) {
        return store.segments().ofRun(run.id()).stream()
                .mapToLong(ListedSegment::records)
                .sum();
    }

    /** Returns the kind of job and its period, such as "run 2026-11". */
    public String name() {
        return Labels.of(run.kind())
                + (run.request().period() == null ? "" : " " + run.request().period());
    }

    public boolean isRunning() {
        return status.equals(RUNNING);
    }

    public boolean isCompleted() {
        return status.equals("COMPLETED");
    }

    public boolean isFailed() {
        return status.equals("FAILED");
    }

    public boolean isStopped() {
        return status.equals("STOPPED");
    }

    /** Returns the speed over all the job's steps, or 0 unless this one job did the whole run. */
    public long recordsPerSecond() {
        return isCompleted() && !isRestart ? records * 1000 / Math.max(1, execution.millis()) : 0;
    }

    /** Returns the speed in words, such as "52,000 records a second", or an empty string if it is not known. */
    public String describeSpeed() {
        return recordsPerSecond() == 0 ? "" : Labels.count(recordsPerSecond(), "record") + " a second";
    }

    /** Only the last attempt at a run can be restarted, and only until the run is completed or abandoned. */
    public boolean canBeRestarted() {
        return successor == null && !run.ended() && !isRunning() && !isCompleted();
    }
}
