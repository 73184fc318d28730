package tollbook.cli;

import java.util.function.Supplier;
import tollbook.billing.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.explain.CallExplainer;
import tollbook.explain.Story;
import tollbook.history.StoredCalls;
import tollbook.rating.Rules;

/** A command that tells how a call is priced. */
abstract class StoryCommand extends Subcommand {
    /** The stored calls are asked for only for access, whose factors depend on the month's traffic. */
    static CallExplainer explainer(Rules rules, Supplier<StoredCalls> stored) {
        Configuration configuration = rules.configuration();
        return new CallExplainer(
                configuration,
                rules.catalog(),
                period -> PeriodBiller.accessUsage(
                        configuration,
                        stored.get().period(period),
                        configuration.settings().threads()));
    }

    static String render(Story story) {
        TextTable table = new TextTable("ll");
        story.facts().forEach(fact -> table.row(fact.label(), fact.text()));
        return table.render("");
    }
}
