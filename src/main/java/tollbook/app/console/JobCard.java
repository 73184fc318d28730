package tollbook.app.console;

import java.util.List;
import java.util.Locale;
import tollbook.operations.report.JobStatus;

/** A job as the pages show it: its state, the cause of a failure, and what the operator should do. */
record JobCard(JobStatus job) {
    static HtmlTable table(List<JobStatus> jobs) {
        HtmlTable table = new HtmlTable("llllrrl", "Job", "Work", "Status", "Started", "Took", "Records", "Note")
                .whenEmpty("No job has run yet.");
        jobs.stream()
                .map(JobCard::new)
                .forEach(card -> table.row(
                        HtmlTable.link("Job " + card.job.id(), card.href()),
                        HtmlTable.noWrap(card.job.name()),
                        HtmlTable.badge(card.state(), card.tone()),
                        HtmlTable.noWrap(
                                DisplayText.dayAndTime(card.job.execution().start())),
                        DisplayText.duration(card.job.execution()),
                        card.job.records() == 0 ? "" : card.job.records(),
                        card.note()));
        return table;
    }

    public String href() {
        return "/jobs/" + job.id();
    }

    public String state() {
        return job.status().toLowerCase(Locale.ROOT);
    }

    /** A failed job stays red only until it has been restarted or abandoned. */
    public StatusTone tone() {
        if (job.canBeRestarted()) {
            return job.isStopped() ? StatusTone.WARN : StatusTone.BAD;
        }
        if (job.isRunning()) {
            return StatusTone.BUSY;
        }
        return job.isCompleted() ? StatusTone.GOOD : StatusTone.PLAIN;
    }

    /** For example "Job 7 is running", "Job 7 failed" or "Job 7 was killed". */
    public String headline() {
        if (job.isCompleted() || job.isFailed()) {
            return "Job " + job.id() + " " + state();
        }
        return "Job " + job.id() + (job.isRunning() ? " is " : " was ") + state();
    }

    public String cause() {
        return job.isStopped() ? "It was asked to stop, and did so at a commit." : job.cause();
    }

    public String advice() {
        if (!job.canBeRestarted()) {
            return job.successor() == null ? "" : "It was carried on as job " + job.successor() + ".";
        }
        return "Nothing is lost. " + (job.isFailed() ? "Mend the cause, then restart" : "Restart")
                + " it: it carries on from its last commit, and bills no call twice."
                + (job.run().callsStored() ? "" : " Until then, none of its calls count.");
    }

    public int percent() {
        return job.progress() == null ? 0 : job.progress().percent();
    }

    public String note() {
        if (job.isRunning()) {
            return job.progress() == null ? "starting" : job.progress().toString();
        }
        if (job.successor() != null) {
            return "carried on as job " + job.successor();
        }
        return job.canBeRestarted() ? "waiting to be restarted" : job.describeSpeed();
    }
}
