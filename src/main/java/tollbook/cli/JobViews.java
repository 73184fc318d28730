package tollbook.cli;

import java.time.Duration;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.batch.Launcher;
import tollbook.call.Status;
import tollbook.call.Tally;
import tollbook.store.JobHistory;
import tollbook.store.ListedSegment;
import tollbook.store.Run;
import tollbook.store.SourceFile;
import tollbook.store.Store;
import tollbook.support.Labels;

/** Jobs as text for an operator. */
final class JobViews {
    static final String NO_JOBS = "No job has run yet.\n";
    static final String RUNNING = "RUNNING";

    private static final String KILLED = "KILLED";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    private final Store store;
    /** The one execution that can be running, or -1. */
    private final long liveId;

    JobViews(Store store) {
        this.store = store;
        liveId = store.hasLiveJob()
                ? store.jobs().latest(1).stream()
                        .mapToLong(JobHistory.Execution::id)
                        .findFirst()
                        .orElse(-1)
                : -1;
    }

    String list(int most) {
        List<JobHistory.Execution> executions = store.jobs().latest(most);
        TextTable table = new TextTable("rlllrrl").row("ID", "JOB", "STATUS", "STARTED", "TOOK", "RECORDS", "NOTE");
        for (JobHistory.Execution execution : executions) {
            Run run = store.runs().get(execution.runId());
            List<ListedSegment> segments = store.segments().ofRun(run.id());
            table.row(
                    Long.toString(execution.id()),
                    nameOf(run),
                    statusOf(execution),
                    TIME.format(execution.span().start()),
                    took(execution.span()),
                    segments.isEmpty() || successorOf(execution) != null ? "" : Labels.grouped(recordsIn(segments)),
                    nextStep(execution, run));
        }
        return executions.isEmpty() ? NO_JOBS : table.render("");
    }

    String show(long id) {
        JobHistory.Execution execution = store.jobs().get(id);
        Run run = store.runs().get(execution.runId());
        String status = statusOf(execution);
        TextTable facts = new TextTable("ll")
                .row("status", status)
                .row("started", TIME.format(execution.span().start()));
        Map<String, String> details = new LinkedHashMap<>();
        details.put("took", took(execution.span()));
        details.put(
                "cause",
                status.equals(KILLED)
                        ? Launcher.KILLED
                        : execution.message().lines().findFirst().orElse(""));
        details.put("next", nextStep(execution, run));
        details.put("configuration", run.configDigest());
        details.forEach((name, value) -> {
            if (!value.isEmpty()) {
                facts.row(name, value);
            }
        });
        TextTable steps = new TextTable("llrr").row("STEP", "STATUS", "TOOK", "COMMITS");
        for (JobHistory.StepRow step : store.jobs().steps(id)) {
            steps.row(
                    step.name(),
                    step.span().looksRunning() ? status : step.span().status(),
                    took(step.span()),
                    Labels.grouped(step.commits()));
        }
        return "Job " + id + ": " + nameOf(run) + "\n" + facts.render("  ") + "\n" + steps.render("  ") + files(run);
    }

    /** Spring Batch cannot know that a process was killed. The lock on the data folder tells. */
    String statusOf(JobHistory.Execution execution) {
        if (!execution.span().looksRunning()) {
            return execution.span().status();
        }
        return execution.id() == liveId ? RUNNING : KILLED;
    }

    private String files(Run run) {
        List<SourceFile> files = store.files().ofRun(run.id());
        Map<Long, Tally> outcomes = store.outcomes().addedBy(run.id());
        TextTable table =
                new TextTable("rrrrrrl").row("DONE", "READ", "RATED", "DUPLICATE", "SKIPPED", "SUSPENDED", "FILE");
        for (SourceFile file : files) {
            List<ListedSegment> segments = store.segments().readFrom(file.id());
            long done = file.start().offset()
                    + segments.stream()
                            .mapToLong(segment ->
                                    segment.input().end() - segment.input().start())
                            .sum();
            List<String> cells = new ArrayList<>(
                    List.of(done * 100 / file.identity().size() + "%", Labels.grouped(recordsIn(segments))));
            Tally tally = outcomes.getOrDefault(file.id(), new Tally());
            Arrays.stream(Status.values())
                    .forEach(status -> cells.add(run.stored() ? Labels.grouped(tally.of(status)) : ""));
            cells.add(file.name());
            table.row(cells.toArray(String[]::new));
        }
        return files.isEmpty() ? "" : "\n" + table.render("  ");
    }

    private String nextStep(JobHistory.Execution execution, Run run) {
        Long successor = successorOf(execution);
        if (successor != null) {
            return "carried on as job " + successor;
        }
        boolean over = run.ended() || List.of(RUNNING, "COMPLETED").contains(statusOf(execution));
        return over ? "" : "to carry on: tollbook jobs restart " + execution.id();
    }

    private @Nullable Long successorOf(JobHistory.Execution execution) {
        return store.jobs()
                .lastOfRun(execution.runId())
                .map(JobHistory.Execution::id)
                .filter(id -> id != execution.id())
                .orElse(null);
    }

    private static long recordsIn(List<ListedSegment> segments) {
        return segments.stream().mapToLong(ListedSegment::records).sum();
    }

    private static String nameOf(Run run) {
        YearMonth period = run.order().period();
        return Labels.of(run.kind()) + (period == null ? "" : " " + period);
    }

    private static String took(JobHistory.Span span) {
        return span.end() == null
                ? ""
                : TextTable.duration(
                        Math.max(0, Duration.between(span.start(), span.end()).toMillis()));
    }
}
