package tollbook.app.console;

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
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.PeriodBill;

/** Did last night work, what needs attention, and how the period is going. */
@Controller
final class HomePage {
    static final int IDLE_REFRESH_SECONDS = 30;

    private final Installation installation;
    private final StoreReader store;
    private final CurrentRules rules;
    private final CallSummaries summaries;
    private final CommandProcesses commands;
    private final NightlySchedule schedule;

    HomePage(
            Installation installation,
            StoreReader store,
            CurrentRules rules,
            CallSummaries summaries,
            CommandProcesses commands,
            NightlySchedule schedule) {
        this.installation = installation;
        this.store = store;
        this.rules = rules;
        this.summaries = summaries;
        this.commands = commands;
        this.schedule = schedule;
    }

    @GetMapping("/")
    ModelAndView home(@RequestParam(defaultValue = "") String period) {
        HomeStatus morning = store.read(HomeStatus::of, HomeStatus.none(installation.dataFolder()));
        List<Notice> notices = new ArrayList<>();
        Optional<Notice> mishap = nightlyStartFailure(morning).or(() -> LastRunLog.notice(installation.dataFolder()));
        JobCard card = morning.featuredJob();
        // An old run's warnings must not hide that nothing has run since.
        if (card != null
                || (morning.isOverdue(DisplayText.now())
                        && mishap.filter(one -> one.tone() == StatusTone.WARN).isPresent())) {
            mishap.ifPresent(notices::add);
            mishap = Optional.empty();
        }
        String faults = rules.faultsIfReady();
        if (faults != null && !faults.isEmpty()) {
            notices.add(new Notice(StatusTone.BAD, "No job can run until the configuration is mended", faults, ""));
        }
        notices.addAll(morning.attentionNotices());
        PeriodChoice choice = PeriodChoice.of(period, morning.snapshot().periods());
        PageBuilder page = new PageBuilder("Home", "", "home");
        boolean waiting = !addPeriod(page, morning.snapshot(), choice.chosen(), notices) || faults == null;
        return page.with("card", card)
                .with("verdict", mishap.orElseGet(() -> morning.lastRunNotice(DisplayText.now())))
                .with(
                        "read",
                        card == null && morning.lastRunOutcomes().total() > 0
                                ? counts(morning.lastRunOutcomes())
                                : Map.of())
                .with("notices", notices)
                .with("jobs", JobCard.table(morning.jobs()))
                .with("choice", choice)
                .with("next", schedule.describeNextRun())
                .with("hasInbox", !store.settings().nightly().inboxes().isEmpty())
                .refreshEvery(waiting || (card != null && card.running()) ? 2 : IDLE_REFRESH_SECONDS)
                .build();
    }

    /** Returns false while its figures are being added up. A damaged segment must not hide the rest of the page. */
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
                page.with("chartless", "Adding up the calls…");
                return false;
            }
            page.with("charts", List.of(DayChart.ofRecords(period, statistics), DayChart.ofRevenue(period, statistics)))
                    .with(
                            "mixes",
                            List.of(
                                    CallBreakdown.of("Band", statistics.callsByBand),
                                    CallBreakdown.of("Rate period", statistics.callsByRatePeriod),
                                    CallBreakdown.of("Jurisdiction", statistics.callsByJurisdiction)));
        } catch (UsageException e) {
            page.with("chartless", FailureMessages.describe(e));
        } catch (StorageException e) {
            notices.add(
                    0, new Notice(StatusTone.BAD, "The stored calls cannot be read", FailureMessages.describe(e), ""));
        }
        return true;
    }

    /** One that could not start left neither a job nor a log. */
    private Optional<Notice> nightlyStartFailure(HomeStatus morning) {
        JobStatus lastRun = morning.lastRun();
        return commands.latest().stream()
                .filter(command -> command.arguments().equals(NightlySchedule.COMMAND) && command.result() != null)
                .findFirst()
                .filter(command -> lastRun == null || lastRun.span().start().isBefore(command.started()))
                .flatMap(command -> Optional.ofNullable(command.result())
                        .filter(result -> result.tone() == StatusTone.BAD)
                        .map(result -> new Notice(
                                StatusTone.BAD,
                                "The nightly run did not start",
                                command.startedByText() + " "
                                        + result.output().lines().findFirst().orElse(""),
                                "/actions/" + command.id())));
    }

    private static Map<String, String> counts(OutcomeTally tally) {
        Map<String, String> counts = new LinkedHashMap<>();
        tally.byStatus().forEach((status, count) -> counts.put(status, Labels.withCommas(count)));
        return counts;
    }
}
