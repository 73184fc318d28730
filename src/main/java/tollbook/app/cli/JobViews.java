package tollbook.app.cli;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.report.JobDetail;
import tollbook.operations.report.JobStatus;
import tollbook.store.JobHistory;
import tollbook.store.Store;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The reports of {@code tollbook jobs list} and {@code tollbook jobs show}. */
final class JobViews {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    private JobViews() {}

    /** A row for each of the latest jobs. */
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
        public void writeJson(ObjectNode json) {
            ArrayNode array = json.putArray("jobs");
            jobs.forEach(job -> writeJob(array.addObject(), job));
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
            return "Job " + job.id() + ": " + job.name() + "\n" + summaryTable().render("  ") + "\n"
                    + stepTable().render("  ")
                    + (detail.files().isEmpty() ? "" : "\n" + fileTable().render("  "));
        }

        @Override
        public void writeJson(ObjectNode json) {
            writeJob(json, detail.job());
            ArrayNode steps = json.putArray("steps");
            for (JobHistory.StepRow step : detail.steps()) {
                steps.addObject()
                        .put("step", step.name())
                        .put("status", detail.statusOf(step))
                        .put("commits", step.commits());
            }
            ArrayNode files = json.putArray("files");
            for (JobDetail.FileProgress file : detail.files()) {
                ObjectNode fileJson = files.addObject()
                        .put("file", file.name())
                        .put("percent_done", file.percentDone())
                        .put("read", file.recordsRead());
                if (file.outcomes() == null) {
                    fileJson.putNull("records");
                } else {
                    JsonReports.putCounts(fileJson, "records", file.outcomes());
                }
            }
        }

        private TextTable summaryTable() {
            JobStatus job = detail.job();
            Map<String, String> values = new LinkedHashMap<>();
            values.put("status", job.status());
            values.put("started", TIME.format(job.execution().start()));
            values.put("took", formatDuration(job.execution()));
            values.put("speed", job.describeSpeed());
            values.put("cause", job.cause());
            values.put(job.progress() == null ? "next" : "now", noteOn(job));
            values.put("configuration", job.run().configDigest());
            values.values().removeIf(String::isEmpty);
            TextTable table = new TextTable("ll");
            values.forEach(table::row);
            return table;
        }

        private TextTable stepTable() {
            TextTable table = new TextTable("llrr").row("STEP", "STATUS", "TOOK", "COMMITS");
            for (JobHistory.StepRow step : detail.steps()) {
                table.row(
                        step.name(),
                        detail.statusOf(step),
                        formatDuration(step.span()),
                        Labels.withCommas(step.commits()));
            }
            return table;
        }

        private TextTable fileTable() {
            TextTable table =
                    new TextTable("rrrrrrl").row("DONE", "READ", "RATED", "DUPLICATE", "SKIPPED", "SUSPENDED", "FILE");
            for (JobDetail.FileProgress file : detail.files()) {
                OutcomeTally outcomes = file.outcomes();
                List<String> cells =
                        new ArrayList<>(List.of(file.percentDone() + "%", Labels.withCommas(file.recordsRead())));
                for (RecordStatus status : RecordStatus.values()) {
                    cells.add(outcomes == null ? "" : Labels.withCommas(outcomes.count(status)));
                }
                cells.add(file.name());
                table.row(cells.toArray(String[]::new));
            }
            return table;
        }
    }

    private static void writeJob(ObjectNode json, JobStatus job) {
        json.put("id", job.id())
                .put("job", Labels.of(job.run().kind()))
                .put("period", Objects.toString(job.run().request().period(), null))
                .put("status", job.status())
                .put("started", job.execution().start().toString())
                .put("ended", Objects.toString(job.execution().end(), null))
                .put("records", job.records())
                .put("progress", Objects.toString(job.progress(), null))
                .put("cause", job.cause())
                .put("restartable", job.canBeRestarted())
                .put("carried_on_as", job.successor())
                .put("configuration", job.run().configDigest());
    }

    /** Says how far a running job is, or what comes next for a job that did not finish. */
    private static String noteOn(JobStatus job) {
        if (job.progress() != null) {
            return job.progress().toString();
        }
        if (job.successor() != null) {
            return "carried on as job " + job.successor();
        }
        return job.canBeRestarted() ? "to carry on: tollbook jobs restart " + job.id() : "";
    }

    private static String formatDuration(JobHistory.ExecutionState execution) {
        return execution.end() == null ? "" : TextTable.formatDuration(execution.millis());
    }
}
