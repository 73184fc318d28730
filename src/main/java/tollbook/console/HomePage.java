package tollbook.console;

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
import tollbook.call.Tally;
import tollbook.report.JobStatus;
import tollbook.report.Snapshot;
import tollbook.store.Draft;
import tollbook.support.Failures;
import tollbook.support.Labels;
import tollbook.support.StorageException;
import tollbook.support.UsageException;

/** Did last night work, what needs attention, and how the period is going. */
@Controller
final class HomePage {
    static final int IDLE_SECONDS = 30;

    private final Installation installation;
    private final StoreWindow store;
    private final CurrentRules rules;
    private final Digests digests;
    private final Errands errands;
    private final NightlySchedule schedule;

    HomePage(
            Installation installation,
            StoreWindow store,
            CurrentRules rules,
            Digests digests,
            Errands errands,
            NightlySchedule schedule) {
        this.installation = installation;
        this.store = store;
        this.rules = rules;
        this.digests = digests;
        this.errands = errands;
        this.schedule = schedule;
    }

    @GetMapping("/")
    ModelAndView home(@RequestParam(defaultValue = "") String period) {
        Morning morning = store.read(Morning::of, Morning.none(installation.dataFolder()));
        List<Notice> notices = new ArrayList<>();
        Optional<Notice> mishap = refusedNightly(morning).or(() -> LastLog.notice(installation.dataFolder()));
        JobCard card = morning.foremost();
        // An old run's warnings must not hide that nothing has run since.
        if (card != null
                || (morning.isOverdue(Phrases.now())
                        && mishap.filter(one -> one.tone() == Tone.WARN).isPresent())) {
            mishap.ifPresent(notices::add);
            mishap = Optional.empty();
        }
        String faults = rules.faults();
        if (faults != null && !faults.isEmpty()) {
            notices.add(new Notice(Tone.BAD, "No job can run until the configuration is mended", faults, ""));
        }
        notices.addAll(morning.chores());
        PeriodChoice choice = PeriodChoice.of(period, morning.snapshot().periods());
        Screen screen = new Screen("Home", "", "home");
        boolean waiting = !addPeriod(screen, morning.snapshot(), choice.chosen(), notices) || faults == null;
        return screen.with("card", card)
                .with("verdict", mishap.orElseGet(() -> morning.verdict(Phrases.now())))
                .with("read", card == null && morning.read().total() > 0 ? counts(morning.read()) : Map.of())
                .with("notices", notices)
                .with("jobs", JobCard.grid(morning.jobs()))
                .with("choice", choice)
                .with("next", schedule.next())
                .with("hasInbox", !store.settings().nightly().inboxes().isEmpty())
                .refreshEvery(waiting || (card != null && card.running()) ? 2 : IDLE_SECONDS)
                .done();
    }

    /** Returns false while its figures are being added up. A damaged segment must not hide the rest of the page. */
    private boolean addPeriod(Screen screen, Snapshot snapshot, @Nullable YearMonth period, List<Notice> notices) {
        if (period == null) {
            return true;
        }
        Draft draft = snapshot.periods().drafts().get(period);
        screen.with("bill", draft == null ? "" : Phrases.dollars(draft.lines().cents()))
                .with("closed", draft != null && draft.isClosed());
        try {
            snapshot.periods().requireCalls(period);
            Figures figures = digests.figures(snapshot.calls(), period);
            if (figures == null) {
                screen.with("chartless", "Adding up the calls…");
                return false;
            }
            screen.with("charts", List.of(DayChart.ofRecords(period, figures), DayChart.ofRevenue(period, figures)))
                    .with(
                            "mixes",
                            List.of(
                                    Mix.of("Band", figures.bands),
                                    Mix.of("Rate period", figures.ratePeriods),
                                    Mix.of("Jurisdiction", figures.jurisdictions)));
        } catch (UsageException e) {
            screen.with("chartless", Failures.describe(e));
        } catch (StorageException e) {
            notices.add(0, new Notice(Tone.BAD, "The stored calls cannot be read", Failures.describe(e), ""));
        }
        return true;
    }

    /** One that could not start left neither a job nor a log. */
    private Optional<Notice> refusedNightly(Morning morning) {
        JobStatus lastRun = morning.lastRun();
        return errands.latest().stream()
                .filter(errand -> errand.arguments().equals(NightlySchedule.COMMAND) && errand.ending() != null)
                .findFirst()
                .filter(errand -> lastRun == null || lastRun.span().start().isBefore(errand.started()))
                .flatMap(errand -> Optional.ofNullable(errand.ending())
                        .filter(ending -> ending.tone() == Tone.BAD)
                        .map(ending -> new Notice(
                                Tone.BAD,
                                "The nightly run did not start",
                                errand.byline() + " "
                                        + ending.output().lines().findFirst().orElse(""),
                                "/actions/" + errand.id())));
    }

    private static Map<String, String> counts(Tally tally) {
        Map<String, String> counts = new LinkedHashMap<>();
        tally.byStatus().forEach((status, count) -> counts.put(status, Labels.grouped(count)));
        return counts;
    }
}
