package tollbook.app.cli;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Json;
import tollbook.common.Labels;
import tollbook.operations.report.JobDetail;
import tollbook.operations.report.JobStatus;
import tollbook.store.JobHistory;
import tollbook.store.Store;

/** Jobs for an operator or a script. */
final class JobViews {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    private JobViews() {}

    /** The latest jobs. */
    record JobListView(List<JobStatus> jobs) implements ReportView {
        @Override
        public String text() {
            TextTable table = new TextTable("rlllrrl").row("ID", "JOB", "STATUS", "STARTED", "TOOK", "RECORDS", "NOTE");
            for (JobStatus job : jobs) {
                table.row(
                        Long.toString(job.id()),
                        job.name(),
                        job.status(),
                        TIME.format(job.execution().start()),
                        formatDuration(job.execution()),
                        job.records() == 0 ? "" : Labels.withCommas(job.records()),
                        noteOn(job));
            }
            return jobs.isEmpty() ? "No job has run yet.\n" : table.render("");
        }

        @Override
        public Object jsonData() {
            return Json.object("jobs", jobs.stream().map(JobViews::dataOf).toList());
        }
    }

    /** One job, with its steps and files. */
    record JobDetailView(JobDetail detail) implements ReportView {
        static JobDetailView of(Store store, long id) {
            return new JobDetailView(JobDetail.of(store, id));
        }

        @Override
        public String text() {
            JobStatus job = detail.job();
            List<JobDetail.FileProgress> files = detail.files();
            TextTable facts = new TextTable("ll");
            Json.object(
                            "status",
                            job.status(),
                            "started",
                            TIME.format(job.execution().start()),
                            "took",
                            formatDuration(job.execution()),
                            "speed",
                            job.recordsPerSecond() == 0
                                    ? ""
                                    : Labels.count(job.recordsPerSecond(), "record") + " a second",
                            "cause",
                            job.cause(),
                            job.progress() == null ? "next" : "now",
                            noteOn(job),
                            "configuration",
                            job.run().configDigest())
                    .forEach((name, value) -> {
                        if (!"".equals(value)) {
                            facts.row(name, String.valueOf(value));
                        }
                    });
            TextTable stepTable = new TextTable("llrr").row("STEP", "STATUS", "TOOK", "COMMITS");
            detail.steps()
                    .forEach(step -> stepTable.row(
                            step.name(),
                            detail.statusOf(step),
                            formatDuration(step.span()),
                            Labels.withCommas(step.commits())));
            TextTable fileTable =
                    new TextTable("rrrrrrl").row("DONE", "READ", "RATED", "DUPLICATE", "SKIPPED", "SUSPENDED", "FILE");
            for (JobDetail.FileProgress file : files) {
                OutcomeTally tally = file.outcomes();
                List<String> cells =
                        new ArrayList<>(List.of(file.percentDone() + "%", Labels.withCommas(file.recordsRead())));
                Arrays.stream(RecordStatus.values())
                        .forEach(status -> cells.add(tally == null ? "" : Labels.withCommas(tally.count(status))));
                cells.add(file.name());
                fileTable.row(cells.toArray(String[]::new));
            }
            return "Job " + job.id() + ": " + job.name() + "\n" + facts.render("  ") + "\n" + stepTable.render("  ")
                    + (files.isEmpty() ? "" : "\n" + fileTable.render("  "));
        }

        @Override
        public Object jsonData() {
            Map<String, @Nullable Object> data = dataOf(detail.job());
            data.put(
                    "steps",
                    detail.steps().stream()
                            .map(step -> Json.object(
                                    "step", step.name(), "status", detail.statusOf(step), "commits", step.commits()))
                            .toList());
            data.put(
                    "files",
                    detail.files().stream()
                            .map(file -> Json.object(
                                    "file",
                                    file.name(),
                                    "percent_done",
                                    file.percentDone(),
                                    "read",
                                    file.recordsRead(),
                                    "records",
                                    file.outcomes() == null
                                            ? null
                                            : file.outcomes().byStatus()))
                            .toList());
            return data;
        }
    }

    private static Map<String, @Nullable Object> dataOf(JobStatus job) {
        return Json.object(
                "id",
                job.id(),
                "job",
                Labels.of(job.run().kind()),
                "period",
                job.run().request().period(),
                "status",
                job.status(),
                "started",
                job.execution().start(),
                "ended",
                job.execution().end(),
                "records",
                job.records(),
                "progress",
                job.progress(),
                "cause",
                job.cause(),
                "restartable",
                job.canBeRestarted(),
                "carried_on_as",
                job.successor(),
                "configuration",
                job.run().configDigest());
    }

    private static String noteOn(JobStatus job) {
        if (job.progress() != null) {
            return job.progress().toString();
        }
        return job.successor() != null
                ? "carried on as job " + job.successor()
                : job.canBeRestarted() ? "to carry on: tollbook jobs restart " + job.id() : "";
    }

    private static String formatDuration(JobHistory.ExecutionState span) {
        return span.end() == null ? "" : TextTable.formatDuration(span.millis());
    }
}
