package tollbook.app.console;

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
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.AppliedSplit;
import tollbook.billing.access.JurisdictionSplit;
import tollbook.billing.access.PiuAudit;
import tollbook.billing.access.SplitsFile;
import tollbook.cdr.call.CarrierCode;
import tollbook.common.FailureMessages;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.time.Days;
import tollbook.operations.report.StoreSnapshot;
import tollbook.rating.result.AccessMeter;
import tollbook.store.PeriodBill;

/**
 * The access page. It shows how a period's bill split each carrier's traffic by percent interstate usage (PIU), percent local
 * usage (PLU) and percent VoIP usage (PVU), and the reported PIU beside the measured PIU.
 */
@Controller
final class AccessPage {
    private final StoreReader store;
    private final CurrentConfiguration configuration;
    private final CallSummaries summaries;

    AccessPage(StoreReader store, CurrentConfiguration configuration, CallSummaries summaries) {
        this.store = store;
        this.configuration = configuration;
        this.summaries = summaries;
    }

    @GetMapping("/access")
    ModelAndView show(@RequestParam(defaultValue = "") String period, @RequestParam(defaultValue = "1") int page) {
        StoreSnapshot snapshot = store.snapshot();
        PeriodChoice choice = PeriodChoice.of(period, snapshot.periods());
        YearMonth chosen = choice.chosen();
        PeriodBill bill = chosen == null ? null : snapshot.periods().bills().get(chosen);
        return new PageBuilder("Access", chosen == null ? "Access" : "Access for " + chosen, "access")
                .intro(bill != null && snapshot.periods().isOutOfDate(bill) ? bill.outOfDateWarning() : "")
                .with("choice", choice)
                .with("splits", splitsTable(bill, Paging.of(page)))
                .with("audit", auditTable(snapshot, chosen))
                .build();
    }

    private static HtmlTable splitsTable(@Nullable PeriodBill bill, Paging paging) {
        HtmlTable table = new HtmlTable(
                        "lllrrrrrrrr",
                        "Carrier",
                        "Trunk",
                        "Traffic",
                        "Quantity",
                        "PIU",
                        "PLU",
                        "PVU",
                        "Interstate",
                        "Local",
                        "VoIP",
                        "Intrastate")
                .whenEmpty(bill == null ? "Nothing is billed for this period." : "The bill has no access traffic.");
        if (bill == null) {
            return table;
        }
        List<AppliedSplit> splits = SplitsFile.read(bill.lines().file());
        for (AppliedSplit applied : paging.slice(splits)) {
            AppliedSplit.Traffic traffic = applied.traffic();
            boolean isMinutes = traffic.measure() == AccessMeter.Measure.MILLIS;
            Function<BigDecimal, String> format = quantity -> String.format(
                    Locale.US,
                    "%,.2f",
                    quantity.divide(
                            BigDecimal.valueOf(isMinutes ? Days.MILLIS_PER_MINUTE : 1), 2, RoundingMode.HALF_UP));
            JurisdictionSplit split = applied.split();
            table.row(
                    HtmlTable.link(
                            CarrierCode.format(traffic.carrier()) + " " + applied.account(),
                            Link.to("/invoices/" + bill.period() + "/account").with("id", applied.account())),
                    traffic.trunk(),
                    Labels.of(traffic.direction())
                            + (isMinutes ? " minutes" : " queries")
                            + (traffic.factor().isEmpty() ? "" : ", " + traffic.factor())
                            + (traffic.trafficClass().isEmpty() ? "" : " [" + traffic.trafficClass() + "]"),
                    format.apply(BigDecimal.valueOf(applied.quantity())),
                    percent(applied.piu().value(), applied.piu().basis()),
                    percent(applied.plu().value(), applied.plu().basis()),
                    percent(applied.pvu().value(), applied.pvu().basis()),
                    format.apply(split.interstate()),
                    format.apply(split.local()),
                    format.apply(split.voip()),
                    format.apply(split.intrastate()));
        }
        return table.paged(
                paging.pagerForTotal(splits.size(), Link.to("/access").with("period", bill.period())));
    }

    /** The audit needs a valid configuration and the period's calls. If either is missing, the empty table says why. */
    private HtmlTable auditTable(StoreSnapshot snapshot, @Nullable YearMonth period) {
        HtmlTable table = new HtmlTable(
                        "llrrrrr", "Carrier", "Factor", "Reported", "Measured", "Minutes", "Measurable", "At stake")
                .whenEmpty("There is no access traffic.");
        if (period == null) {
            return table;
        }
        try {
            snapshot.periods().requireNotPurged(period);
            PiuAudit.of(configuration.get().configuration(), summaries.accessUsage(snapshot.calls(), period), period)
                    .forEach(carrier -> addCarrier(table, carrier));
            return table;
        } catch (UsageException e) {
            return table.whenEmpty(FailureMessages.describe(e));
        }
    }

    private static void addCarrier(HtmlTable table, PiuAudit.CarrierAudit carrier) {
        for (PiuAudit.FactorAudit factor : carrier.factors()) {
            table.row(
                    CarrierCode.format(carrier.carrier().code()) + " "
                            + carrier.carrier().account(),
                    factor.factor(),
                    percent(factor.reported().percent(), factor.reported().basis()),
                    factor.measuredPercent() == null ? "" : factor.measuredPercent() + "%",
                    DisplayText.decimal(factor.minutes().total()),
                    DisplayText.decimal(factor.minutes().withJurisdiction()),
                    DisplayText.dollars(factor.atStakeCents()) + (carrier.partlyUnpriced() ? ", some unpriced" : ""));
        }
        for (PiuAudit.UnmeasuredFactor factor : carrier.unmeasured()) {
            table.row(
                    CarrierCode.format(carrier.carrier().code()) + " "
                            + carrier.carrier().account(),
                    factor.factor(),
                    percent(factor.reported().percent(), factor.reported().basis()),
                    "",
                    factor.minutes() == null ? "" : DisplayText.decimal(factor.minutes()),
                    "",
                    "");
        }
    }

    private static String percent(BigDecimal value, AppliedFactor.Basis basis) {
        return basis == AppliedFactor.Basis.NOT_APPLIED
                ? "not applied"
                : DisplayText.decimal(value) + "% " + Labels.of(basis).replace('-', ' ');
    }
}
