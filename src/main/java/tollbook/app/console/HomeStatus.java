package tollbook.app.console;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.report.JobStatus;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.BillingPeriods;
import tollbook.store.DataFolder;
import tollbook.store.Store;

/**
 * What home knows of the store, and its answer to "did last night work?".
 *
 * @param jobs the latest, newest first
 * @param unfinished those that wait for a restart, however old
 * @param lastRun the latest job that rated files, or looked for some
 * @param lastRunOutcomes what became of that job's records
 */
record HomeStatus(
        StoreSnapshot snapshot,
        List<JobStatus> jobs,
        List<JobStatus> unfinished,
        @Nullable JobStatus lastRun,
        OutcomeTally lastRunOutcomes) {
    private static final int JOBS_SHOWN = 5;
    private static final int MAX_JOBS_SEARCHED = 200;

    /** A day, and some slack for a run that starts late. */
    private static final Duration OVERDUE_AFTER = Duration.ofHours(26);

    static HomeStatus of(Store store) {
        JobStatus lastRun = store.jobs().latest(MAX_JOBS_SEARCHED).stream()
                .filter(execution -> store.runs().get(execution.runId()).kind().readsFiles())
                .findFirst()
                .map(execution -> JobStatus.of(store, execution.id()))
                .orElse(null);
        return new HomeStatus(
                StoreSnapshot.of(store),
                JobStatus.latest(store, JOBS_SHOWN),
                store.runs().unfinished().stream()
                        .flatMap(run -> store.jobs().lastOfRun(run.id()).stream())
                        .map(execution -> JobStatus.of(store, execution.id()))
                        .filter(JobStatus::canBeRestarted)
                        .sorted(Comparator.comparingLong(job -> -job.id()))
                        .toList(),
                lastRun,
                lastRun == null
                        ? new OutcomeTally()
                        : OutcomeTally.sum(
                                store.outcomes().addedBy(lastRun.run().id()).values()));
    }

    static HomeStatus none(DataFolder folder) {
        return new HomeStatus(StoreSnapshot.empty(folder), List.of(), List.of(), null, new OutcomeTally());
    }

    /** The job that is running, else the newest that waits for a restart. */
    @Nullable
    JobCard featuredJob() {
        return Stream.concat(
                        jobs.stream().map(JobCard::new).filter(JobCard::running),
                        unfinished.stream().map(JobCard::new))
                .findFirst()
                .orElse(null);
    }

    boolean isOverdue(LocalDateTime now) {
        return lastRun != null && lastRun.span().start().plus(OVERDUE_AFTER).isBefore(now);
    }

    /** For when no job is {@link #featuredJob}. */
    Notice lastRunNotice(LocalDateTime now) {
        if (lastRun == null) {
            return new Notice(
                    StatusTone.PLAIN,
                    jobs.isEmpty() ? "Nothing has run yet" : "No calls have been rated lately",
                    "Rate some with 'tollbook run FOLDER', or name the inboxes in tollbook.yml and start the nightly run.",
                    "");
        }
        JobCard card = new JobCard(lastRun);
        String when = DisplayText.dayAndTime(lastRun.span().start());
        if (!card.completed()) {
            return new Notice(
                    StatusTone.WARN,
                    "The last run was given up",
                    "It began " + when + ". " + card.cause(),
                    card.href());
        }
        if (isOverdue(now)) {
            return new Notice(
                    StatusTone.WARN,
                    "Nothing ran last night",
                    "The last run was " + when + ". Check the schedule.",
                    card.href());
        }
        if (lastRunOutcomes.total() == 0) {
            return new Notice(
                    StatusTone.WARN,
                    "The last run found no new records",
                    "It ran " + when + ". If the switch should have sent some, check the inboxes.",
                    card.href());
        }
        return new Notice(
                StatusTone.GOOD,
                "The last run worked",
                "Job " + lastRun.id() + " read " + Labels.count(lastRunOutcomes.total(), "record") + " " + when
                        + ", in " + DisplayText.duration(lastRun.span()) + ".",
                card.href());
    }

    /** What the store itself shows to be left to do. */
    List<Notice> attentionNotices() {
        List<Notice> chores = new ArrayList<>();
        unfinished.stream()
                .map(JobCard::new)
                .filter(card -> !card.equals(featuredJob()))
                .forEach(card -> chores.add(new Notice(card.tone(), card.headline(), card.cause(), card.href())));
        OutcomeTally outcomes = snapshot.calls().outcomes();
        if (outcomes.count(RecordStatus.SUSPENDED) > 0) {
            Outcome commonest = outcomes.outcomes().stream()
                    .filter(outcome -> outcome.status() == RecordStatus.SUSPENDED)
                    .findFirst()
                    .orElseThrow();
            chores.add(new Notice(
                    StatusTone.WARN,
                    Labels.count(outcomes.count(RecordStatus.SUSPENDED), "record") + " in suspense",
                    "Not billed until mended and recycled. Most often, " + commonest.cause() + ".",
                    "/suspense"));
        }
        BillingPeriods periods = snapshot.periods();
        String behind = periods.periodsToBill().stream()
                .filter(period ->
                        !periods.bills().containsKey(period) || periods.isOutOfDate(periods.requireBill(period)))
                .map(YearMonth::toString)
                .collect(Collectors.joining(", "));
        if (!behind.isEmpty()) {
            chores.add(new Notice(
                    StatusTone.WARN,
                    "Calls are not yet on a draft for " + behind,
                    "The next nightly run drafts them, as does 'tollbook bill'.",
                    "/invoices"));
        }
        return chores;
    }
}
