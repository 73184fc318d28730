package tollbook.operations.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.cdr.call.OutcomeTally;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.JobHistory;
import tollbook.store.JobRequest;
import tollbook.store.PeriodsBuilder;
import tollbook.store.Run;
import tollbook.store.history.StoredCalls;
import tollbook.testing.Site;

/** What a job's status lets an operator do, and what the overview makes of it. Each job stores 6,000 records in 3 s. */
class JobStatusTest {
    private static final LocalDateTime START = LocalDateTime.of(2026, 11, 17, 3, 30);
    private static final DataFolder FOLDER = new DataFolder(Path.of("data"));

    @ParameterizedTest(name = "{0}, run ended {1}, resumed as {2}: {3}")
    @CsvSource({
        "FAILED, false, , true",
        "STOPPED, false, , true",
        "KILLED, false, , true",
        "RUNNING, false, , false",
        "COMPLETED, true, , false",
        "FAILED, true, , false",
        "FAILED, false, 8, false"
    })
    void onlyTheLastAttemptAtAnUnfinishedRunCanBeRestarted(
            String status, boolean runEnded, Long successor, boolean restartable) {
        assertThat(job(status, runEnded, false, successor).canBeRestarted()).isEqualTo(restartable);
    }

    @Test
    void theSpeedIsKnownOnlyForAJobThatDidItsWholeRun() {
        assertThat(job("COMPLETED", true, false, null).describeSpeed()).isEqualTo("2,000 records a second");
        assertThat(job("COMPLETED", true, true, null).describeSpeed()).isEmpty();
        assertThat(job("FAILED", false, false, null).describeSpeed()).isEmpty();
    }

    @Test
    void aStepThatNeverEndedTakesItsJobsStatus() {
        JobDetail killed = new JobDetail(job("KILLED", false, false, null), List.of(), List.of());

        assertThat(killed.statusOf(step("STARTED", null))).isEqualTo("KILLED");
        assertThat(killed.statusOf(step("COMPLETED", START))).isEqualTo("COMPLETED");
    }

    @Test
    void aRunningJobComesBeforeAJobThatWaitsForARestart() {
        JobStatus running = job("RUNNING", false, false, null);
        JobStatus failed = job("FAILED", false, false, null);
        JobStatus completed = job("COMPLETED", true, false, null);

        assertThat(overview(running, List.of(failed)).currentJob()).isEqualTo(running);
        assertThat(overview(completed, List.of(failed)).currentJob()).isEqualTo(failed);
        assertThat(overview(completed, List.of()).currentJob()).isNull();
    }

    @Test
    void ratingIsOverdueTwentySixHoursAfterTheLastRunBegan() {
        StoreOverview overview = overview(job("COMPLETED", true, false, null), List.of());

        assertThat(overview.isRatingOverdue(LocalDateTime.of(2026, 11, 18, 5, 30)))
                .isFalse();
        assertThat(overview.isRatingOverdue(LocalDateTime.of(2026, 11, 18, 5, 31)))
                .isTrue();
        assertThat(StoreOverview.empty(FOLDER).isRatingOverdue(START)).isFalse();
    }

    @Test
    void aPeriodNeedsADraftIfItHasNoneOrCallsWereRatedSince() {
        BillingPeriods periods = new PeriodsBuilder()
                .usage("2026-09", 1)
                .drafted("2026-09", 1)
                .usage("2026-10", 2)
                .drafted("2026-10", 1)
                .usage("2026-11", 1)
                .build();
        StoreOverview overview = new StoreOverview(
                new StoreSnapshot(FOLDER, StoredCalls.none(FOLDER), periods),
                List.of(),
                List.of(),
                null,
                new OutcomeTally());

        assertThat(overview.periodsNeedingDraft()).containsExactly(YearMonth.of(2026, 10), YearMonth.of(2026, 11));
    }

    @Test
    void progressIsReadBackAsItWasPublishedAndADamagedFileIsIgnored(@TempDir Path root) {
        DataFolder folder = new DataFolder(root);
        LiveProgress progress = new LiveProgress("Rating", 60, 12_000, 2_000);

        progress.publish(folder);
        assertThat(LiveProgress.read(folder)).isEqualTo(progress).hasToString("Rating, 60%, 2,000 records a second");

        Site.write(folder.progress(), "Rating\t6");
        assertThat(LiveProgress.read(folder)).isNull();
    }

    private static StoreOverview overview(JobStatus latest, List<JobStatus> restartable) {
        return new StoreOverview(StoreSnapshot.empty(FOLDER), List.of(latest), restartable, latest, new OutcomeTally());
    }

    private static JobHistory.StepRow step(String status, LocalDateTime end) {
        return new JobHistory.StepRow("rate", new JobHistory.ExecutionState(status, START, end), 0);
    }

    private static JobStatus job(String status, boolean runEnded, boolean isRestart, Long successor) {
        Run run = new Run(1, JobRequest.of(JobRequest.Kind.RUN, null), "", "", runEnded, runEnded);
        return new JobStatus(
                7,
                run,
                status,
                new JobHistory.ExecutionState(status, START, START.plusSeconds(3)),
                6000,
                "",
                isRestart,
                successor,
                null);
    }
}
