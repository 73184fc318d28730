package tollbook.app.console;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.report.JobStatus;
import tollbook.store.JobHistory;

/** The list of jobs, and one job with its steps and files. */
@Controller
final class JobPages {
    private final StoreReader store;

    private record JobDetail(JobStatus job, List<JobHistory.StepRow> steps, List<JobStatus.FileStatus> files) {}

    JobPages(StoreReader store) {
        this.store = store;
    }

    @GetMapping("/jobs")
    ModelAndView list(@RequestParam(defaultValue = "1") int page) {
        Paging paging = Paging.of(page);
        // Only the page's own jobs are looked into, which takes several queries each.
        List<JobStatus> jobs = store.read(
                open -> open.jobs().latest(paging.offset() + paging.size() + 1).stream()
                        .skip(paging.offset())
                        .map(execution -> JobStatus.of(open, execution.id()))
                        .toList(),
                List.of());
        HtmlTable table = JobCard.table(jobs.subList(0, Math.min(jobs.size(), paging.size())))
                .paged(paging.pager("", jobs.size() > paging.size(), Link.to("/jobs")));
        return new PageBuilder("Jobs", "Jobs", "list")
                .intro("Every job in this data folder, whether cron, a terminal or the console started it.")
                .with("grid", table)
                .refreshEvery(
                        jobs.stream().map(JobCard::new).anyMatch(JobCard::running) ? 2 : HomePage.IDLE_REFRESH_SECONDS)
                .build();
    }

    @GetMapping("/jobs/{id}")
    ModelAndView show(@PathVariable long id, @RequestParam(defaultValue = "1") int page) {
        JobDetail detail = store.read(
                        open -> {
                            JobStatus job = JobStatus.of(open, id);
                            return Optional.of(new JobDetail(job, open.jobs().steps(id), job.files(open)));
                        },
                        Optional.<JobDetail>empty())
                .orElseThrow(() -> JobHistory.noSuchJob(id));
        JobStatus job = detail.job;
        JobCard card = new JobCard(job);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Started", DisplayText.dayAndTime(job.span().start()));
        facts.put("Took", DisplayText.duration(job.span()));
        facts.put("Records", job.records() == 0 ? "" : Labels.withCommas(job.records()));
        facts.put("Speed", card.speed());
        facts.put("Options", job.run().request().describeArguments());
        facts.put("Configuration", AuditPage.shortDigest(job.run().configDigest()));
        facts.values().removeIf(String::isEmpty);
        return new PageBuilder("Jobs", "Job " + id + ": " + job.name(), "job")
                .with("card", card)
                .with("facts", facts)
                .with("steps", steps(detail, card))
                .with("files", files(detail.files, Paging.of(page), card))
                .refreshEvery(card.running() ? 1 : 0)
                .build();
    }

    private static HtmlTable steps(JobDetail detail, JobCard card) {
        HtmlTable table = new HtmlTable("llrr", "Step", "Status", "Took", "Commits").whenEmpty("No step has begun.");
        for (JobHistory.StepRow step : detail.steps) {
            String state = step.span().looksRunning()
                    ? card.state()
                    : step.span().status().toLowerCase(Locale.ROOT);
            table.row(
                    step.name(),
                    HtmlTable.badge(state, state.equals("completed") ? StatusTone.GOOD : card.tone()),
                    DisplayText.duration(step.span()),
                    step.commits());
        }
        return table;
    }

    private static HtmlTable files(List<JobStatus.FileStatus> files, Paging paging, JobCard card) {
        HtmlTable table = new HtmlTable("lrrrrrr", "File", "Done", "Read", "Rated", "Duplicate", "Skipped", "Suspended")
                .whenEmpty("This job read no file.");
        for (JobStatus.FileStatus file : paging.slice(files)) {
            OutcomeTally tally = file.outcomes();
            table.row(Stream.concat(
                            Stream.of(file.name(), file.percent() + "%", file.records()),
                            Arrays.stream(RecordStatus.values())
                                    .<Object>map(status -> tally == null ? "" : tally.count(status)))
                    .toArray());
        }
        return table.paged(paging.pagerForTotal(files.size(), Link.to(card.href())));
    }
}
