package tollbook.operations.report;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Store;

/**
 * What an operator checks first each day: whether last night's run worked, and what is waiting to be done.
 *
 * @param latestJobs the last few jobs, newest first
 * @param restartableJobs every job that waits for a restart, however old, newest first
 * @param lastRatingJob the latest job that rated files or looked for some, or null
 * @param lastRatingOutcomes what became of the records that {@code lastRatingJob} read
 */
public record StoreOverview(
        StoreSnapshot snapshot,
        List<JobStatus> latestJobs,
        List<JobStatus> restartableJobs,
        @Nullable JobStatus lastRatingJob,
        OutcomeTally lastRatingOutcomes) {
    private static final int LATEST_JOBS = 5;
    private static final int MAX_JOBS_SEARCHED = 200;

    /** A day, and two hours for a nightly run that starts late. */
    private static final Duration OVERDUE_AFTER = Duration.ofHours(26);

    public static StoreOverview of(Store store) {
        JobStatus lastRatingJob = store.jobs().latest(MAX_JOBS_SEARCHED).stream()
                .filter(execution -> store.runs().get(execution.runId()).kind().readsFiles())
                .findFirst()
                .map(execution -> JobStatus.of(store, execution.id()))
                .orElse(null);
        return new StoreOverview(
                StoreSnapshot.of(store),
                JobStatus.latest(store, LATEST_JOBS),
                restartableJobs(store),
                lastRatingJob,
                lastRatingJob == null
                        ? new OutcomeTally()
                        : OutcomeTally.sum(store.outcomes()
                                .addedBy(lastRatingJob.run().id())
                                .values()));
    }

    /** Returns the overview of a data folder in which nothing is stored yet. */
    public static StoreOverview empty(DataFolder folder) {
        return new StoreOverview(StoreSnapshot.empty(folder), List.of(), List.of(), null, new OutcomeTally());
    }

    private static List<JobStatus> restartableJobs(Store store) {
        return store.runs().unfinished().stream()
                .flatMap(run -> store.jobs().lastOfRun(run.id()).stream())
                .map(execution -> JobStatus.of(store, execution.id()))
                .filter(JobStatus::canBeRestarted)
                .sorted(Comparator.comparingLong(JobStatus::id).reversed())
                .toList();
    }

    /** Returns the job that is running, or else the newest job that waits for a restart, or else null. */
    public @Nullable JobStatus currentJob() {
        return Stream.concat(latestJobs.stream().filter(JobStatus::isRunning), restartableJobs.stream())
                .findFirst()
                .orElse(null);
    }

    /** Returns whether a night has passed with no rating job. A site that has never rated is not overdue. */
    public boolean isRatingOverdue(LocalDateTime now) {
        return lastRatingJob != null
                && lastRatingJob.execution().start().plus(OVERDUE_AFTER).isBefore(now);
    }

    /** Returns the outcome that most of the suspended records have, if any record is suspended. */
    public Optional<Outcome> mostCommonSuspenseOutcome() {
        return snapshot.calls().outcomes().outcomes().stream()
                .filter(outcome -> outcome.status() == RecordStatus.SUSPENDED)
                .findFirst();
    }

    /** Returns the open periods that have calls or corrections to bill, and no draft that includes them all. */
    public List<YearMonth> periodsNeedingDraft() {
        BillingPeriods periods = snapshot.periods();
        return periods.periodsToBill().stream()
                .filter(period ->
                        !periods.bills().containsKey(period) || periods.isOutOfDate(periods.requireBill(period)))
                .toList();
    }
}
