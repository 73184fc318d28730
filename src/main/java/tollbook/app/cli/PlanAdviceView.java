package tollbook.app.cli;

import java.util.ArrayList;
import java.util.List;
import tollbook.common.Labels;
import tollbook.common.money.Money;
import tollbook.operations.report.PlanAdvice;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The report of {@code tollbook advise}: what an account pays now, and what it would pay on each other plan. */
record PlanAdviceView(PlanAdvice advice) implements ReportView {
    @Override
    public String text() {
        String current = "As it is, " + advice.account() + " pays $" + Money.formatCents(advice.currentCents())
                + " for " + advice.period() + ", with " + Labels.count(advice.calls(), "call") + ".\n";
        if (advice.options().isEmpty()) {
            return current + "Its tariff has no other plan for it.\n";
        }
        TextTable table = new TextTable("llrrl").row("PLAN", "TOLL PLAN", "DOLLARS", "CHANGE", "NOTE");
        for (PlanAdvice.PlanOption option : advice.options()) {
            table.row(
                    option.plan(),
                    option.tollPlan(),
                    Money.formatCents(option.cents()),
                    TextTable.signedDollars(advice.changeCents(option)),
                    noteOn(option));
        }
        return current + table.render("  ") + "A plan may be open only to some customers; the tariff says.\n";
    }

    @Override
    public void writeJson(ObjectNode json) {
        json.put("account", advice.account())
                .put("period", advice.period().toString())
                .put("calls", advice.calls())
                .put("amount", Money.centsToDollars(advice.currentCents()));
        ArrayNode plans = json.putArray("plans");
        for (PlanAdvice.PlanOption option : advice.options()) {
            plans.addObject()
                    .put("tariff", option.tariff())
                    .put("plan", option.plan())
                    .put("toll_plan", option.tollPlan())
                    .put("amount", Money.centsToDollars(option.cents()))
                    .put("change", Money.centsToDollars(advice.changeCents(option)))
                    .put("same_class", option.sameLineClass())
                    .put("unpriced_calls", option.unpricedCalls());
        }
    }

    private static String noteOn(PlanAdvice.PlanOption option) {
        List<String> notes = new ArrayList<>();
        if (!option.sameLineClass()) {
            notes.add("for another class of line");
        }
        if (option.unpricedCalls() > 0) {
            notes.add("leaves out " + Labels.count(option.unpricedCalls(), "call") + " that it has no rate for");
        }
        return String.join("; ", notes);
    }
}
