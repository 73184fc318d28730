package tollbook.app.cli;

import java.time.YearMonth;
import java.util.List;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.access.PiuAudit;
import tollbook.cdr.call.CarrierCode;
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
                .row("CARRIER", "ACCOUNT", "FACTOR", "REPORTED", "MEASURED", "MINUTES", "MEASURABLE", "AT STAKE");
        for (PiuAudit.CarrierAudit carrier : carriers) {
            String code = CarrierCode.format(carrier.carrier().code());
            for (PiuAudit.FactorAudit factor : carrier.factors()) {
                table.row(
                        code,
                        carrier.carrier().account(),
                        factor.factor(),
                        describe(factor.reported()),
                        factor.measuredPercent() == null ? "" : factor.measuredPercent() + "%",
                        factor.minutes().total().toPlainString(),
                        factor.minutes().withJurisdiction().toPlainString(),
                        TextTable.signedDollars(factor.atStakeCents()));
            }
            for (PiuAudit.UnmeasuredFactor factor : carrier.unmeasured()) {
                table.row(
                        code,
                        carrier.carrier().account(),
                        factor.factor(),
                        describe(factor.reported()),
                        "",
                        factor.minutes() == null ? "" : factor.minutes().toPlainString(),
                        "",
                        "");
            }
            if (carrier.factors().isEmpty()) {
                continue;
            }
            table.row(
                    code,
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

    private static String describe(AppliedFactor reported) {
        return (reported.basis() == AppliedFactor.Basis.DEFAULT ? "default " : "")
                + reported.percent().toPlainString() + "%";
    }

    @Override
    public void writeJson(ObjectNode json) {
        json.put("period", period.toString());
        ArrayNode array = json.putArray("carriers");
        for (PiuAudit.CarrierAudit carrier : carriers) {
            int code = carrier.carrier().code();
            ArrayNode factors = array.addObject()
                    .put("cic", CarrierCode.isOcn(code) ? "" : CarrierCode.characters(code))
                    .put("ocn", CarrierCode.isOcn(code) ? CarrierCode.characters(code) : "")
                    .put("account", carrier.carrier().account())
                    .put("billed", Money.centsToDollars(carrier.billedCents()))
                    .put("at_stake", Money.centsToDollars(carrier.atStakeCents()))
                    .put("partly_unpriced", carrier.partlyUnpriced())
                    .putArray("factors");
            carrier.factors().forEach(factor -> writeFactor(factors.addObject(), factor));
            carrier.unmeasured()
                    .forEach(factor -> writeReport(factors.addObject(), factor.factor(), factor.reported())
                            .putNull("measured_percent")
                            .put("minutes", factor.minutes())
                            .putNull("measurable_minutes")
                            .putNull("at_stake"));
        }
    }

    private static ObjectNode writeReport(ObjectNode json, String factor, AppliedFactor reported) {
        return json.put("factor", factor)
                .put("reported_percent", reported.percent())
                .put("basis", Labels.of(reported.basis()));
    }

    private static void writeFactor(ObjectNode json, PiuAudit.FactorAudit factor) {
        writeReport(json, factor.factor(), factor.reported())
                .put("measured_percent", factor.measuredPercent())
                .put("minutes", factor.minutes().total())
                .put("measurable_minutes", factor.minutes().withJurisdiction())
                .put("at_stake", Money.centsToDollars(factor.atStakeCents()));
    }
}
