package tollbook.operations.report;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Labels;
import tollbook.operations.spending.SpendingReport;
import tollbook.store.JobHistory;
import tollbook.store.Store;

/**
 * The state of a data folder as Prometheus gauges. Every value comes from the data folder, so the console and the metrics
 * file agree.
 */
public final class StoreMetrics {
    private static final int MAX_JOBS_SEARCHED = 200;

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    private StoreMetrics() {}

    /** Returns the gauges in Prometheus's text format. */
    public static String scrape(Store store) {
        StoreMetrics metrics = new StoreMetrics();
        OutcomeTally records = OutcomeTally.sum(store.outcomes().current().values());
        records.byStatus()
                .forEach((status, count) -> metrics.gauge("records", "Stored records", count, "status", status));
        Outcome.ALL.stream()
                .filter(outcome -> outcome.status() == RecordStatus.SUSPENDED)
                .collect(Collectors.groupingBy(Outcome::reason, Collectors.summingLong(records::count)))
                .forEach((reason, count) ->
                        metrics.gauge("suspense.records", "Records in suspense", count, "reason", reason));
        SpendingReport spending = SpendingReport.read(store.folder());
        for (SpendingReport.Kind kind : SpendingReport.Kind.values()) {
            metrics.gauge(
                    "unusual.spending.accounts",
                    "Accounts whose spending the last check found unusual",
                    spending.accountCount(kind),
                    "kind",
                    Labels.of(kind));
        }
        metrics.addJobs(store, JobStatus.latest(store, MAX_JOBS_SEARCHED));
        return metrics.registry.scrape();
    }

    private void addJobs(Store store, List<JobStatus> jobs) {
        gauge(
                "jobs.running",
                "Jobs that are running",
                jobs.stream().filter(JobStatus::isRunning).count());
        gauge(
                "jobs.unfinished",
                "Jobs that failed, were stopped or were killed, and have not been carried on",
                jobs.stream().filter(JobStatus::canBeRestarted).count());
        List<JobStatus> successes = jobs.stream()
                .filter(job -> job.isCompleted() && job.run().kind().readsFiles())
                .toList();
        LocalDateTime lastEnd =
                successes.isEmpty() ? null : successes.get(0).execution().end();
        gauge(
                "last.success.timestamp.seconds",
                "When a run last completed",
                lastEnd == null ? 0 : lastEnd.atZone(ZoneId.systemDefault()).toEpochSecond());
        if (!successes.isEmpty()) {
            addLastRun(store, successes.get(0));
        }
    }

    private void addLastRun(Store store, JobStatus job) {
        OutcomeTally.sum(store.outcomes().addedBy(job.run().id()).values())
                .byStatus()
                .forEach((status, count) ->
                        gauge("last.run.records", "Records that the last run read", count, "status", status));
        gauge("last.run.records.per.second", "The speed of the last run, over all its steps", job.recordsPerSecond());
        for (JobHistory.StepRow step : store.jobs().steps(job.id())) {
            // A colon marks a partition, whose time is already in its step's.
            if (!step.name().contains(":")) {
                gauge(
                        "last.run.step.seconds",
                        "How long each step of the last run took",
                        BigDecimal.valueOf(step.span().millis(), 3),
                        "step",
                        step.name());
            }
        }
    }

    private void gauge(String name, String description, Number value, String... tags) {
        Gauge.builder("tollbook." + name, () -> value)
                .description(description)
                .tags(tags)
                .register(registry);
    }
}
