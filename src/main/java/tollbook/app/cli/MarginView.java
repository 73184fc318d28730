package tollbook.app.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.report.MarginReport;
import tollbook.operations.report.MarginTotals;
import tollbook.rating.result.CallCost;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The report of {@code tollbook margin}.
 *
 * @param limit the most rows in a table of the text; JSON has every group
 */
record MarginView(MarginReport report, int limit) implements ReportView {
    private static final List<String> HEADINGS = List.of("CALLS", "MINUTES", "REVENUE", "COST", "MARGIN", "NO COST");

    @Override
    public String text() {
        MarginTotals total = report.total();
        if (total.calls() == 0) {
            return report.period() + " has no rated retail calls.\n";
        }
        return report.period() + ": " + Labels.count(total.calls(), "call") + ", revenue "
                + dollars(total.revenueUnits())
                + ", cost " + dollars(total.costUnits()) + ", margin " + dollars(total.marginUnits()) + ".\n"
                + "Revenue is the calls' charges before allowances and discounts, with no monthly prices, taxes or access.\n"
                + (report.isBilled()
                        ? "After the bill's allowances and discounts of " + dollars(-report.reductionUnits())
                                + ", the margin is " + dollars(total.marginUnits() + report.reductionUnits()) + ".\n"
                        : "The month has no bill yet, so its allowances and discounts are not known.\n")
                + groupsText("supplier", report.suppliers())
                + groupsText("destination", report.destinations())
                + accountsText()
                + belowCostText()
                + noCostText();
    }

    private String groupsText(String heading, List<MarginReport.Group> groups) {
        TextTable table = new TextTable("lrrrrrr").row(cells(heading.toUpperCase(Locale.ROOT), HEADINGS, List.of()));
        groups.stream()
                .limit(limit)
                .forEach(group -> table.row(cells(orNone(group.name()), figures(group.totals()), List.of())));
        return section("By " + heading + ", lowest margin first:", table, groups.size());
    }

    private String accountsText() {
        boolean isBilled = report.isBilled();
        TextTable table = new TextTable(isBilled ? "lrrrrrrrr" : "lrrrrrr")
                .row(cells("ACCOUNT", HEADINGS, List.of("ALLOWANCES AND DISCOUNTS", "NET MARGIN")));
        report.accounts().stream()
                .limit(limit)
                .forEach(account -> table.row(cells(
                        account.id(),
                        figures(account.totals()),
                        List.of(cents(account.reductionUnits()), cents(account.netMarginUnits())))));
        return section(
                "By account, lowest margin first:", table, report.accounts().size());
    }

    private String belowCostText() {
        long calls = report.total().callsBelowCost();
        if (calls == 0) {
            return "\nNo call was sold below cost.\n";
        }
        return section(
                "Sold below cost: " + Labels.count(calls, "call") + ", at a loss of "
                        + dollars(report.total().lossUnits()) + ".",
                tableOf(report.belowCost()),
                calls);
    }

    private String noCostText() {
        long calls = report.total().callsWithNoCost();
        if (calls == 0) {
            return "Every call has a cost.\n";
        }
        TextTable gaps = new TextTable("lrrl").row("SUPPLIER", "CALLS", "REVENUE", "CAUSE");
        report.gaps().stream()
                .limit(limit)
                .forEach(gap -> gaps.row(
                        orNone(gap.supplier()),
                        Labels.withCommas(gap.totals().calls()),
                        cents(gap.totals().revenueUnits()),
                        gap.reason().cause()));
        return section(
                        "With no cost: " + Labels.count(calls, "call") + ", whose revenue of "
                                + dollars(report.total().revenueWithNoCostUnits()) + " all counts as margin above.",
                        gaps,
                        report.gaps().size())
                + section("Those with the greatest charges:", tableOf(report.noCost()), calls);
    }

    private static TextTable tableOf(List<MarginReport.Call> calls) {
        TextTable table = new TextTable("llllrr").row("CALL", "ACCOUNT", "CALLED", "SUPPLIER", "CHARGE", "COST");
        calls.forEach(call -> table.row(
                call.id(),
                call.account(),
                call.called(),
                orNone(call.supplier()),
                exact(call.chargeUnits()).toPlainString(),
                CallCost.isKnown(call.cost())
                        ? exact(CallCost.units(call.cost())).toPlainString()
                        : "none"));
        return table;
    }

    private String section(String title, TextTable table, long rows) {
        return "\n" + title + "\n" + table.render("  ")
                + (rows > limit
                        ? "  And " + Labels.withCommas(rows - limit) + " more. Raise --limit to see them.\n"
                        : "");
    }

    private static List<String> figures(MarginTotals totals) {
        return List.of(
                Labels.withCommas(totals.calls()),
                Labels.withCommas(Money.divideHalfUp(totals.durationMillis(), 60_000)),
                cents(totals.revenueUnits()),
                cents(totals.costUnits()),
                cents(totals.marginUnits()),
                Labels.withCommas(totals.callsWithNoCost()));
    }

    private static String[] cells(String name, List<String> figures, List<String> more) {
        return Stream.of(List.of(name), figures, more).flatMap(List::stream).toArray(String[]::new);
    }

    @Override
    public void writeJson(ObjectNode json) {
        putTotals(json.put("period", report.period().toString()), report.total());
        putReductions(json, report.reductionUnits(), report.total());
        ArrayNode suppliers = json.putArray("suppliers");
        report.suppliers()
                .forEach(group -> putTotals(withSupplier(suppliers.addObject(), group.name()), group.totals()));
        ArrayNode destinations = json.putArray("destinations");
        report.destinations()
                .forEach(group -> putTotals(destinations.addObject().put("destination", group.name()), group.totals()));
        ArrayNode accounts = json.putArray("accounts");
        for (MarginReport.Account account : report.accounts()) {
            ObjectNode entry = accounts.addObject().put("account", account.id());
            putTotals(entry, account.totals());
            putReductions(entry, account.reductionUnits(), account.totals());
        }
        ArrayNode causes = json.putArray("no_cost_causes");
        report.gaps()
                .forEach(gap -> withSupplier(causes.addObject(), gap.supplier())
                        .put("cause", Labels.of(gap.reason()))
                        .put("calls", gap.totals().calls())
                        .put("revenue", exact(gap.totals().revenueUnits())));
        putCalls(json.putArray("below_cost"), report.belowCost());
        putCalls(json.putArray("no_cost"), report.noCost());
        report.warnings().forEach(json.putArray("warnings")::add);
    }

    private static void putTotals(ObjectNode json, MarginTotals totals) {
        json.put("calls", totals.calls())
                .put("seconds", BigDecimal.valueOf(totals.durationMillis(), 3))
                .put("revenue", exact(totals.revenueUnits()))
                .put("cost", exact(totals.costUnits()))
                .put("margin", exact(totals.marginUnits()))
                .put("calls_below_cost", totals.callsBelowCost())
                .put("loss", exact(totals.lossUnits()))
                .put("calls_with_no_cost", totals.callsWithNoCost())
                .put("revenue_with_no_cost", exact(totals.revenueWithNoCostUnits()));
    }

    private void putReductions(ObjectNode json, long units, MarginTotals totals) {
        json.put("allowances_and_discounts", report.isBilled() ? exact(units) : null)
                .put("net_margin", report.isBilled() ? exact(totals.marginUnits() + units) : null);
    }

    private static void putCalls(ArrayNode json, List<MarginReport.Call> calls) {
        for (MarginReport.Call call : calls) {
            ObjectNode entry = json.addObject()
                    .put("call_id", call.id())
                    .put("account", call.account())
                    .put("called", call.called());
            withSupplier(entry, call.supplier()).put("charge", exact(call.chargeUnits()));
            if (CallCost.isKnown(call.cost())) {
                entry.put("cost", exact(CallCost.units(call.cost())));
            } else {
                entry.put("cause", Labels.of(CallCost.gap(call.cost())));
            }
        }
    }

    private static ObjectNode withSupplier(ObjectNode json, String supplier) {
        return json.put("supplier", supplier.isEmpty() ? null : supplier);
    }

    private static String orNone(String supplier) {
        return supplier.isEmpty() ? "(none)" : supplier;
    }

    private static BigDecimal exact(long units) {
        return BigDecimal.valueOf(Money.divideHalfUp(units, Money.UNITS_PER_DOLLAR / 1_000_000), 6);
    }

    private static String cents(long units) {
        return Money.formatCents(Money.roundToCents(units));
    }

    private static String dollars(long units) {
        return ("$" + cents(units)).replace("$-", "-$");
    }
}
