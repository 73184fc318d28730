package tollbook.app.cli;

import java.time.YearMonth;
import java.util.List;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.PiuAudit;
import tollbook.cdr.call.CallAttributes;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The report of {@code tollbook audit piu}: each carrier's reported percent interstate usage (PIU) beside the PIU that
 * its call detail shows.
 */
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
                        TextTable.signedDollars(factor.atStakeCents()));
            }
            table.row(
                    cic,
                    carrier.carrier().account(),
                    "all, on $" + Money.formatCents(carrier.billedCents()),
                    "",
                    "",
                    "",
                    carrier.partlyUnpriced() ? "some unpriced" : "",
                    TextTable.signedDollars(carrier.atStakeCents()));
        }
        return "PIU for " + period + ":\n" + table.render("  ")
                + "AT STAKE is the dollars that the measured PIU would add to the bill. Minutes that are billed by call detail have none.\n";
    }

    @Override
    public void writeJson(ObjectNode json) {
        json.put("period", period.toString());
        ArrayNode array = json.putArray("carriers");
        for (PiuAudit.CarrierAudit carrier : carriers) {
            ArrayNode factors = array.addObject()
                    .put("cic", CallAttributes.formatCic(carrier.carrier().cic()))
                    .put("account", carrier.carrier().account())
                    .put("billed", Money.centsToDollars(carrier.billedCents()))
                    .put("at_stake", Money.centsToDollars(carrier.atStakeCents()))
                    .put("partly_unpriced", carrier.partlyUnpriced())
                    .putArray("factors");
            carrier.factors().forEach(factor -> writeFactor(factors.addObject(), factor));
        }
    }

    private static void writeFactor(ObjectNode json, PiuAudit.FactorAudit factor) {
        json.put("factor", factor.factor())
                .put("reported_percent", factor.reported().percent())
                .put("basis", Labels.of(factor.reported().basis()))
                .put("measured_percent", factor.measuredPercent())
                .put("minutes", factor.minutes().total())
                .put("measurable_minutes", factor.minutes().withJurisdiction())
                .put("at_stake", Money.centsToDollars(factor.atStakeCents()));
    }
}
