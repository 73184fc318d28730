package tollbook.app.cli;

import java.time.YearMonth;
import java.util.List;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.PiuAudit;
import tollbook.cdr.call.CallAttributes;
import tollbook.common.Json;
import tollbook.common.Labels;
import tollbook.common.money.Money;

/** Reported PIU beside measured PIU. */
record PiuView(YearMonth period, List<PiuAudit.CarrierAudit> carriers) implements ReportView {
    @Override
    public String text() {
        if (carriers.isEmpty()) {
            return period + " has no access traffic.\n";
        }
        TextTable table = new TextTable("lllrrrrr")
                .row("CIC", "ACCOUNT", "FACTOR", "REPORTED", "MEASURED", "MINUTES", "MEASURABLE", "AT STAKE");
        for (PiuAudit.CarrierAudit carrier : carriers) {
            String cic = CallAttributes.formatCic(carrier.carrier().cic());
            for (PiuAudit.FactorAudit factor : carrier.factors()) {
                table.row(
                        cic,
                        carrier.carrier().account(),
                        factor.factor(),
                        (factor.reported().basis() == AppliedFactor.Basis.DEFAULT ? "default " : "")
                                + factor.reported().percent().toPlainString() + "%",
                        factor.measuredPercent() == null ? "" : factor.measuredPercent() + "%",
                        factor.minutes().total().toPlainString(),
                        factor.minutes().withJurisdiction().toPlainString(),
                        ImpactView.signedDollars(factor.atStakeCents()));
            }
            table.row(
                    cic,
                    carrier.carrier().account(),
                    "all, on $" + Money.formatCents(carrier.billedCents()),
                    "",
                    "",
                    "",
                    carrier.partlyUnpriced() ? "some unpriced" : "",
                    ImpactView.signedDollars(carrier.atStakeCents()));
        }
        return "PIU for " + period + ":\n" + table.render("  ")
                + "AT STAKE is the dollars that the measured PIU would add to the bill. Minutes that are billed by call detail have none.\n";
    }

    @Override
    public Object jsonData() {
        return Json.object(
                "period",
                period,
                "carriers",
                carriers.stream()
                        .map(carrier -> Json.object(
                                "cic",
                                CallAttributes.formatCic(carrier.carrier().cic()),
                                "account",
                                carrier.carrier().account(),
                                "billed",
                                Money.centsToDollars(carrier.billedCents()),
                                "at_stake",
                                Money.centsToDollars(carrier.atStakeCents()),
                                "partly_unpriced",
                                carrier.partlyUnpriced(),
                                "factors",
                                carrier.factors().stream().map(PiuView::dataOf).toList()))
                        .toList());
    }

    private static Object dataOf(PiuAudit.FactorAudit factor) {
        return Json.object(
                "factor",
                factor.factor(),
                "reported_percent",
                factor.reported().percent(),
                "basis",
                Labels.of(factor.reported().basis()),
                "measured_percent",
                factor.measuredPercent(),
                "minutes",
                factor.minutes().total(),
                "measurable_minutes",
                factor.minutes().withJurisdiction(),
                "at_stake",
                Money.centsToDollars(factor.atStakeCents()));
    }
}
