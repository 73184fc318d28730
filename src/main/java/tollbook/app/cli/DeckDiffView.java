package tollbook.app.cli;

import tools.jackson.databind.node.ArrayNode;
import java.util.Comparator;
import tollbook.config.tariff.DeckChange;
import tollbook.operations.report.DeckImpact;
import tollbook.config.numbering.Jurisdiction;
import tollbook.common.Labels;
import java.util.List;
import java.util.Map;
import tollbook.common.money.Money;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

import java.math.BigDecimal;

/** The report of {@code tollbook deck diff}. The text shows at most {@code maxRows} of each table. */
record DeckDiffView(List<DeckChange> changes, @Nullable DeckImpact impact, int maxRows) implements ReportView {

    @Override
    public String text() {
        String summary = Labels.count(count(DeckChange.Effect.INCREASE), "increase") + ", "
                + Labels.count(count(DeckChange.Effect.DECREASE), "decrease") + ", "
                + Labels.count(count(DeckChange.Effect.INCREMENTS), "change") + " of increments alone, "
                + Labels.count(count(DeckChange.Code.NEW), "new code") + ", "
                + Labels.count(count(DeckChange.Code.DROPPED), "dropped code") + ".\n";
        return (changes.isEmpty() ? "The decks give the same prices.\n" : summary + "\n" + changesText())
                + (impact == null ? "" : "\n" + impactText(impact));
    }

    private long count(Enum<?> kind) {
        return changes.stream()
                .filter(change -> change.effect() == kind || change.code() == kind)
                .map(change -> change.prefix() + " " + change.origin())
                .distinct()
                .count();
    }

    private String changesText() {
        TextTable table = new TextTable("llllll").row("PREFIX", "DESTINATION", "CODE", "PRICE", "OLD", "NEW");
        changes.stream()
                .sorted(Comparator.comparing(DeckChange::effect))
                .limit(maxRows)
                .forEach(change -> table.row(
                        (change.prefix() + " " + jurisdictionOf(change)).strip()
                                + (change.origin().isEmpty() ? "" : " from " + change.origin()),
                        change.destination(),
                        change.code() == DeckChange.Code.KEPT ? "" : Labels.of(change.code()),
                        Labels.of(change.effect()),
                        sideText(change, change.before()),
                        sideText(change, change.after())));
        return table.render("") + moreText(changes.size());
    }

    private static String jurisdictionOf(DeckChange change) {
        return change.jurisdiction() == Jurisdiction.UNKNOWN ? "indeterminate" : change.jurisdiction().label();
    }

    private static String sideText(DeckChange change, DeckChange.@Nullable Side side) {
        if (side == null) {
            return "no price";
        }
        long first = side.prices().firstUnitsPerMinute();
        long later = side.prices().laterUnitsPerMinute();
        return (first == later ? "" : Money.formatUnits(first) + " then ") + Money.formatUnits(later)
                + " at " + incrementsOf(side)
                + (side.connectFeeUnits() == 0 ? "" : " + " + Money.formatUnits(side.connectFeeUnits()) + " a call")
                + (side.prefix().equals(change.prefix()) ? "" : " (by " + side.prefix() + ")");
    }

    private static String incrementsOf(DeckChange.Side side) {
        return side.increments().firstSeconds() + "/" + side.increments().laterSeconds();
    }

    private String moreText(int rows) {
        return rows <= maxRows ? "" : "... and " + Labels.withCommas(rows - maxRows) + " more; use --top or --json.\n";
    }

    private String impactText(DeckImpact month) {
        TextTable table = new TextTable("lrrrr").row("TOLL CALLS OF " + month.period, "CALLS", "OLD", "NEW", "CHANGE");
        addRow(table, "priced by both", month.compared);
        List<Map.Entry<String, DeckImpact.Totals>> prefixes = month.changedPrefixes();
        prefixes.stream().limit(maxRows).forEach(entry -> addRow(table, "  to " + entry.getKey(), entry.getValue()));
        table.row("priced only by the old", Labels.withCommas(month.unpriced.calls), dollars(month.unpriced.oldUnits), "", "");
        table.row("priced only by the new", Labels.withCommas(month.newlyPriced.calls), "", dollars(month.newlyPriced.newUnits), "");
        return table.render("") + moreText(prefixes.size());
    }

    private static void addRow(TextTable table, String name, DeckImpact.Totals totals) {
        table.row(
                name,
                Labels.withCommas(totals.calls),
                dollars(totals.oldUnits),
                dollars(totals.newUnits),
                TextTable.signedDollars(totals.changeCents()));
    }

    private static String dollars(long units) {
        return Money.formatCents(Money.roundToCents(units));
    }

    @Override
    public void writeJson(ObjectNode json) {
        json.put("increases", count(DeckChange.Effect.INCREASE))
                .put("decreases", count(DeckChange.Effect.DECREASE))
                .put("increment_changes", count(DeckChange.Effect.INCREMENTS))
                .put("new_codes", count(DeckChange.Code.NEW))
                .put("dropped_codes", count(DeckChange.Code.DROPPED));
        ArrayNode array = json.putArray("changes");
        for (DeckChange change : changes) {
            ObjectNode item = array.addObject()
                    .put("prefix", change.prefix())
                    .put("origin", change.origin())
                    .put("destination", change.destination())
                    .put("jurisdiction", jurisdictionOf(change))
                    .put("code", Labels.of(change.code()))
                    .put("price", Labels.of(change.effect()));
            putSide(item, "old", change.before());
            putSide(item, "new", change.after());
        }
        if (impact != null) {
            json.put("period", impact.period.toString());
            putTotals(json.putObject("priced_by_both"), impact.compared);
            putTotals(json.putObject("priced_only_by_old"), impact.unpriced);
            putTotals(json.putObject("priced_only_by_new"), impact.newlyPriced);
            ArrayNode prefixes = json.putArray("by_prefix");
            impact.changedPrefixes()
                    .forEach(entry -> putTotals(prefixes.addObject().put("prefix", entry.getKey()), entry.getValue()));
        }
    }

    private static void putSide(ObjectNode json, String key, DeckChange.@Nullable Side side) {
        if (side == null) {
            json.putNull(key);
            return;
        }
        json.putObject(key)
                .put("prefix", side.prefix())
                .put("rate", new BigDecimal(Money.formatUnits(side.prices().laterUnitsPerMinute())))
                .put("first_rate", new BigDecimal(Money.formatUnits(side.prices().firstUnitsPerMinute())))
                .put("connection_fee", new BigDecimal(Money.formatUnits(side.connectFeeUnits())))
                .put("increments", incrementsOf(side));
    }

    private static void putTotals(ObjectNode json, DeckImpact.Totals totals) {
        json.put("calls", totals.calls)
                .put("old", Money.centsToDollars(Money.roundToCents(totals.oldUnits)))
                .put("new", Money.centsToDollars(Money.roundToCents(totals.newUnits)))
                .put("change", Money.centsToDollars(totals.changeCents()));
    }
}
