package tollbook.console;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tollbook.access.AppliedSplit;
import tollbook.access.PiuAudit;
import tollbook.access.Share;
import tollbook.access.Split;
import tollbook.access.SplitsFile;
import tollbook.call.Traits;
import tollbook.ledger.AccessMeter;
import tollbook.report.Snapshot;
import tollbook.store.Draft;
import tollbook.support.Failures;
import tollbook.support.Labels;
import tollbook.support.UsageException;
import tollbook.time.Days;

/** A period's access traffic: how the bill split it by PIU and PVU, and reported PIU beside measured. */
@Controller
final class AccessPage {
    private final StoreWindow store;
    private final CurrentRules rules;
    private final Digests digests;

    AccessPage(StoreWindow store, CurrentRules rules, Digests digests) {
        this.store = store;
        this.rules = rules;
        this.digests = digests;
    }

    @GetMapping("/access")
    ModelAndView show(@RequestParam(defaultValue = "") String period, @RequestParam(defaultValue = "1") int page) {
        Snapshot snapshot = store.snapshot();
        PeriodChoice choice = PeriodChoice.of(period, snapshot.periods());
        YearMonth chosen = choice.chosen();
        Draft draft = chosen == null ? null : snapshot.periods().drafts().get(chosen);
        return new Screen("Access", chosen == null ? "Access" : "Access for " + chosen, "access")
                .lead(draft != null && snapshot.periods().isOutOfDate(draft) ? draft.outOfDateWarning() : "")
                .with("choice", choice)
                .with("splits", splits(draft, Paging.of(page)))
                .with("audit", audit(snapshot, chosen))
                .done();
    }

    private static Grid splits(@Nullable Draft draft, Paging paging) {
        Grid grid = new Grid(
                        "lllrrrrrr",
                        "Carrier",
                        "Trunk",
                        "Traffic",
                        "Quantity",
                        "PIU",
                        "PVU",
                        "Interstate",
                        "VoIP",
                        "Intrastate")
                .whenEmpty(draft == null ? "Nothing is billed for this period." : "The bill has no access traffic.");
        if (draft == null) {
            return grid;
        }
        List<AppliedSplit> splits = SplitsFile.read(draft.lines().file());
        for (AppliedSplit applied : paging.cut(splits)) {
            AppliedSplit.Traffic traffic = applied.traffic();
            boolean timed = traffic.measure() == AccessMeter.Measure.MILLIS;
            Function<BigDecimal, String> shown = quantity -> String.format(
                    Locale.US,
                    "%,.2f",
                    quantity.divide(BigDecimal.valueOf(timed ? Days.MILLIS_PER_MINUTE : 1), 2, RoundingMode.HALF_UP));
            Split split = applied.split();
            grid.row(
                    Grid.link(
                            Traits.formatCic(traffic.cic()) + " " + applied.account(),
                            Link.to("/invoices/" + draft.period() + "/account").with("id", applied.account())),
                    traffic.trunk(),
                    Labels.of(traffic.direction())
                            + (timed ? " minutes" : " queries")
                            + (traffic.factor().isEmpty() ? "" : ", " + traffic.factor()),
                    shown.apply(BigDecimal.valueOf(applied.quantity())),
                    percent(applied.piu().value(), applied.piu().basis()),
                    percent(applied.pvu().value(), applied.pvu().basis()),
                    shown.apply(split.interstate()),
                    shown.apply(split.voip()),
                    shown.apply(split.intrastate()));
        }
        return grid.paged(paging.among(splits.size(), Link.to("/access").with("period", draft.period())));
    }

    /** It needs today's configuration and the calls; where either is not to be had, the table says why. */
    private Grid audit(Snapshot snapshot, @Nullable YearMonth period) {
        Grid grid = new Grid(
                        "llrrrrr", "Carrier", "Factor", "Reported", "Measured", "Minutes", "Measurable", "At stake")
                .whenEmpty("There is no access traffic.");
        if (period == null) {
            return grid;
        }
        try {
            snapshot.periods().requireCalls(period);
            PiuAudit.of(rules.get().configuration(), digests.accessUsage(snapshot.calls(), period), period)
                    .forEach(carrier -> addCarrier(grid, carrier));
            return grid;
        } catch (UsageException e) {
            return grid.whenEmpty(Failures.describe(e));
        }
    }

    private static void addCarrier(Grid grid, PiuAudit.CarrierAudit carrier) {
        for (PiuAudit.FactorAudit factor : carrier.factors()) {
            grid.row(
                    Traits.formatCic(carrier.carrier().cic()) + " "
                            + carrier.carrier().account(),
                    factor.factor(),
                    percent(factor.reported().percent(), factor.reported().basis()),
                    factor.measuredPercent() == null ? "" : factor.measuredPercent() + "%",
                    Phrases.decimal(factor.minutes().total()),
                    Phrases.decimal(factor.minutes().shown()),
                    Phrases.dollars(factor.atStakeCents()) + (carrier.partlyUnpriced() ? ", some unpriced" : ""));
        }
    }

    private static String percent(BigDecimal value, Share.Basis basis) {
        return basis == Share.Basis.NOT_APPLIED
                ? "not applied"
                : Phrases.decimal(value) + "% " + Labels.of(basis).replace('-', ' ');
    }
}
