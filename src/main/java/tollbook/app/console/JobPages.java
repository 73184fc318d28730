package tollbook.app.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.report.JobDetail;
import tollbook.operations.report.JobStatus;
import tollbook.store.JobHistory;

/** The page that lists jobs, and the page of one job with its steps and files. */
@Controller
final class JobPages {
    private final StoreReader store;

    JobPages(StoreReader store) {
        this.store = store;
    }

    @GetMapping("/jobs")
    ModelAndView list(@RequestParam(defaultValue = "1") int page) {
        Paging paging = Paging.of(page);
        // One job more than a page shows whether there is a next page.
        List<JobStatus> jobs =
                store.read(open -> JobStatus.latest(open, paging.offset(), paging.size() + 1), List.of());
        HtmlTable table = JobCard.table(jobs.subList(0, Math.min(jobs.size(), paging.size())))
                .paged(paging.pager("", jobs.size() > paging.size(), Link.to("/jobs")));
        return new PageBuilder("Jobs", "Jobs", "list")
                .intro("Every job in this data folder, whether cron, a terminal or the console started it.")
                .table(table)
                .refreshEvery(
                        jobs.stream().anyMatch(JobStatus::isRunning)
                                ? HomePage.BUSY_REFRESH_SECONDS
                                : HomePage.IDLE_REFRESH_SECONDS)
                .build();
    }

    @GetMapping("/jobs/{id}")
    ModelAndView show(@PathVariable long id, @RequestParam(defaultValue = "1") int page) {
        JobDetail detail = store.read(open -> Optional.of(JobDetail.of(open, id)), Optional.<JobDetail>empty())
                .orElseThrow(() -> JobHistory.noSuchJob(id));
        JobStatus job = detail.job();
        JobCard card = new JobCard(job);
        Map<String, String> summary = new LinkedHashMap<>();
        summary.put("Started", DisplayText.dayAndTime(job.execution().start()));
        summary.put("Took", DisplayText.duration(job.execution()));
        summary.put("Records", job.records() == 0 ? "" : Labels.withCommas(job.records()));
        summary.put("Speed", job.describeSpeed());
        summary.put("Options", job.run().request().describeArguments());
        summary.put("Configuration", DisplayText.shortDigest(job.run().configDigest()));
        summary.values().removeIf(String::isEmpty);
        return new PageBuilder("Jobs", "Job " + id + ": " + job.name(), "job")
                .with("card", card)
                .with("summary", summary)
                .with("steps", stepTable(detail, card))
                .with("files", fileTable(detail.files(), Paging.of(page), card))
                .refreshEvery(job.isRunning() ? 1 : 0)
                .build();
    }

    private static HtmlTable stepTable(JobDetail detail, JobCard card) {
        HtmlTable table = new HtmlTable("llrr", "Step", "Status", "Took", "Commits").whenEmpty("No step has begun.");
        for (JobHistory.StepRow step : detail.steps()) {
            String state = detail.statusOf(step).toLowerCase(Locale.ROOT);
            table.row(
                    step.name(),
                    HtmlTable.badge(state, state.equals("completed") ? StatusTone.GOOD : card.tone()),
                    DisplayText.duration(step.span()),
                    step.commits());
        }
        return table;
    }

    private static HtmlTable fileTable(List<JobDetail.FileProgress> files, Paging paging, JobCard card) {
        HtmlTable table = new HtmlTable("lrrrrrr", "File", "Done", "Read", "Rated", "Duplicate", "Skipped", "Suspended")
                .whenEmpty("This job read no file.");
        for (JobDetail.FileProgress file : paging.slice(files)) {
            OutcomeTally tally = file.outcomes();
            List<Object> cells = new ArrayList<>(List.of(file.name(), file.percentDone() + "%", file.recordsRead()));
            for (RecordStatus status : RecordStatus.values()) {
                cells.add(tally == null ? "" : tally.count(status));
            }
            table.row(cells.toArray());
        }
        return table.paged(paging.pagerForTotal(files.size(), Link.to(card.href())));
    }
}
