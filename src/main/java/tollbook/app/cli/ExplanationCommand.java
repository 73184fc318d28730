package tollbook.app.cli;

import java.util.function.Supplier;
import tollbook.billing.period.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.operations.explain.CallExplainer;
import tollbook.operations.explain.Explanation;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.history.StoredCalls;

/** A command that tells how a call is priced. */
abstract class ExplanationCommand extends Subcommand {
    /** The stored calls are asked for only for access, whose factors depend on the month's traffic. */
    static CallExplainer explainer(CompiledConfiguration rules, Supplier<StoredCalls> stored) {
        Configuration configuration = rules.configuration();
        return new CallExplainer(
                configuration,
                rules.catalog(),
                period -> PeriodBiller.accessUsage(
                        configuration,
                        stored.get().period(period),
                        configuration.settings().threads()));
    }

    static String render(Explanation explanation) {
        TextTable table = new TextTable("ll");
        explanation.entries().forEach(entry -> table.row(entry.label(), entry.text()));
        return table.render("");
    }
}
