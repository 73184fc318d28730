package tollbook.app.console;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.report.JobStatus;
import tollbook.operations.report.StoreOverview;

/** Puts a {@link StoreOverview} into the words of the home page. */
record HomeStatus(StoreOverview overview) {
    /** Answers "did last night's run work?". It is shown when no job is running or waiting for a restart. */
    Notice lastRunNotice(LocalDateTime now) {
        JobStatus job = overview.lastRatingJob();
        if (job == null) {
            return new Notice(
                    StatusTone.PLAIN,
                    overview.latestJobs().isEmpty() ? "Nothing has run yet" : "No calls have been rated lately",
                    "Rate some with 'tollbook run FOLDER', or name the inboxes in tollbook.yml and start the nightly run.",
                    "");
        }
        JobCard card = new JobCard(job);
        String when = DisplayText.dayAndTime(job.execution().start());
        long records = overview.lastRatingOutcomes().total();
        if (!job.isCompleted()) {
            return warning("The last run was given up", "It began " + when + ". " + card.cause(), card.href());
        }
        if (overview.isRatingOverdue(now)) {
            return warning("Nothing ran last night", "The last run was " + when + ". Check the schedule.", card.href());
        }
        if (records == 0) {
            return warning(
                    "The last run found no new records",
                    "It ran " + when + ". If the switch should have sent some, check the inboxes.",
                    card.href());
        }
        return new Notice(
                StatusTone.GOOD,
                "The last run worked",
                "Job " + job.id() + " read " + Labels.count(records, "record") + " " + when + ", in "
                        + DisplayText.duration(job.execution()) + ".",
                card.href());
    }

    /** Lists what is left to do: other jobs to restart, suspense to mend, and periods to draft. */
    List<Notice> attentionNotices() {
        List<Notice> notices = new ArrayList<>();
        overview.restartableJobs().stream()
                .filter(job -> !job.equals(overview.currentJob()))
                .map(JobCard::new)
                .forEach(card -> notices.add(new Notice(card.tone(), card.headline(), card.cause(), card.href())));

        long suspended = overview.snapshot().calls().outcomes().count(RecordStatus.SUSPENDED);
        if (suspended > 0) {
            Outcome mostCommon = overview.mostCommonSuspenseOutcome().orElseThrow();
            notices.add(warning(
                    Labels.count(suspended, "record") + " in suspense",
                    "Not billed until mended and recycled. Most often, " + mostCommon.cause() + ".",
                    "/suspense"));
        }

        String periods =
                overview.periodsNeedingDraft().stream().map(YearMonth::toString).collect(Collectors.joining(", "));
        if (!periods.isEmpty()) {
            notices.add(warning(
                    "Calls are not yet on a draft for " + periods,
                    "The next nightly run drafts them, as does 'tollbook bill'.",
                    "/invoices"));
        }
        return notices;
    }

    private static Notice warning(String title, String detail, String href) {
        return new Notice(StatusTone.WARN, title, detail, href);
    }
}
