package tollbook.app.console;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.FailureMessages;
import tollbook.common.Labels;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.operations.report.JobStatus;
import tollbook.operations.report.StoreOverview;
import tollbook.operations.report.StoreSnapshot;
import tollbook.operations.search.PeriodStatistics;
import tollbook.store.PeriodBill;

/** The home page: whether last night's run worked, what needs attention, and charts of a period. */
@Controller
final class HomePage {
    static final int BUSY_REFRESH_SECONDS = 2;
    static final int IDLE_REFRESH_SECONDS = 30;

    private final Installation installation;
    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final CallSummaries summaries;
    private final CommandProcesses commands;
    private final NightlySchedule schedule;

    HomePage(
            Installation installation,
            StoreReader store,
            CurrentConfiguration configuration,
            CallSummaries summaries,
            CommandProcesses commands,
            NightlySchedule schedule) {
        this.installation = installation;
        this.store = store;
        this.configuration = configuration;
        this.summaries = summaries;
        this.commands = commands;
        this.schedule = schedule;
    }

    @GetMapping("/")
    ModelAndView home(@RequestParam(defaultValue = "") String period) {
        StoreOverview overview = store.read(StoreOverview::of, StoreOverview.empty(installation.dataFolder()));
        HomeStatus status = new HomeStatus(overview);
        JobStatus currentJob = overview.currentJob();
        LocalDateTime now = DisplayText.now();

        // The top of the page shows the current job, or else a problem with the last run, or else how that run went.
        // An old run's warnings go further down, so that they cannot hide that nothing has run since.
        Notice headline = status.lastRunNotice(now);
        List<Notice> notices = new ArrayList<>();
        Notice problem = nightlyStartFailure(overview.lastRatingJob())
                .or(() -> LastRunLog.notice(installation.dataFolder()))
                .orElse(null);
        if (problem != null) {
            boolean isOldWarning = problem.tone() == StatusTone.WARN && overview.isRatingOverdue(now);
            if (currentJob != null || isOldWarning) {
                notices.add(problem);
            } else {
                headline = problem;
            }
        }
        String faults = configuration.faultsIfReady();
        if (faults != null && !faults.isEmpty()) {
            notices.add(new Notice(StatusTone.BAD, "No job can run until the configuration is mended", faults, ""));
        }
        SpendingPage.notice(installation.dataFolder()).ifPresent(notices::add);
        notices.addAll(status.attentionNotices());

        PeriodChoice choice = PeriodChoice.of(period, overview.snapshot().periods());
        PageBuilder page = new PageBuilder("Home", "", "home");
        boolean chartsReady = addPeriod(page, overview.snapshot(), choice.chosen(), notices);
        boolean busy = !chartsReady || faults == null || (currentJob != null && currentJob.isRunning());
        OutcomeTally lastRun = overview.lastRatingOutcomes();
        return page.with("card", currentJob == null ? null : new JobCard(currentJob))
                .with("headline", headline)
                .with("lastRunCounts", currentJob == null && lastRun.total() > 0 ? countsByStatus(lastRun) : Map.of())
                .with("notices", notices)
                .with("jobs", JobCard.table(overview.latestJobs()))
                .with("choice", choice)
                .with("nextRun", schedule.describeNextRun())
                .with("hasInbox", !store.settings().nightly().inboxes().isEmpty())
                .refreshEvery(busy ? BUSY_REFRESH_SECONDS : IDLE_REFRESH_SECONDS)
                .build();
    }

    /**
     * Adds the period's bill and charts to the page, and returns false if the charts are still being computed. A
     * damaged segment becomes a notice, so that the rest of the page still shows.
     */
    private boolean addPeriod(
            PageBuilder page, StoreSnapshot snapshot, @Nullable YearMonth period, List<Notice> notices) {
        if (period == null) {
            return true;
        }
        PeriodBill bill = snapshot.periods().bills().get(period);
        page.with("bill", bill == null ? "" : DisplayText.dollars(bill.lines().cents()))
                .with("closed", bill != null && bill.isClosed());
        try {
            snapshot.periods().requireNotPurged(period);
            PeriodStatistics statistics = summaries.statisticsIfReady(snapshot.calls(), period);
            if (statistics == null) {
                page.with("chartsNote", "Adding up the calls…");
                return false;
            }
            page.with("charts", List.of(DayChart.ofRecords(period, statistics), DayChart.ofRevenue(period, statistics)))
                    .with(
                            "breakdowns",
                            List.of(
                                    CallBreakdown.of("Band", statistics.callsByBand()),
                                    CallBreakdown.of("Rate period", statistics.callsByRatePeriod()),
                                    CallBreakdown.of("Jurisdiction", statistics.callsByJurisdiction())));
        } catch (UsageException e) {
            page.with("chartsNote", FailureMessages.describe(e));
        } catch (StorageException e) {
            notices.add(
                    0, new Notice(StatusTone.BAD, "The stored calls cannot be read", FailureMessages.describe(e), ""));
        }
        return true;
    }

    /**
     * Reports a nightly command that failed before its job began. It left no job and no log, so only the console knows
     * of it.
     */
    private Optional<Notice> nightlyStartFailure(@Nullable JobStatus lastRun) {
        return commands.latest().stream()
                .filter(command -> command.arguments().equals(NightlySchedule.COMMAND) && command.result() != null)
                .findFirst()
                .filter(command ->
                        lastRun == null || lastRun.execution().start().isBefore(command.started()))
                .flatMap(command -> Optional.ofNullable(command.result())
                        .filter(result -> result.tone() == StatusTone.BAD)
                        .map(result -> new Notice(
                                StatusTone.BAD,
                                "The nightly run did not start",
                                command.startedByText() + " "
                                        + result.output().lines().findFirst().orElse(""),
                                "/actions/" + command.id())));
    }

    private static Map<String, String> countsByStatus(OutcomeTally tally) {
        Map<String, String> counts = new LinkedHashMap<>();
        tally.byStatus().forEach((status, count) -> counts.put(status, Labels.withCommas(count)));
        return counts;
    }
}
