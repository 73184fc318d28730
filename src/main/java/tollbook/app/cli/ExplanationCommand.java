package tollbook.app.cli;

import java.util.function.Supplier;
import tollbook.billing.period.PeriodBiller;
import tollbook.config.Configuration;
import tollbook.operations.explain.CallExplainer;
import tollbook.operations.explain.Explanation;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.history.StoredCalls;

/** The base of the commands that show how a call is priced. */
abstract class ExplanationCommand extends Subcommand {
    /** The explainer reads the stored calls only for an access call, whose factors depend on the month's traffic. */
    static CallExplainer explainer(CompiledConfiguration compiled, Supplier<StoredCalls> stored) {
        Configuration configuration = compiled.configuration();
        return new CallExplainer(
                configuration,
                compiled.catalog(),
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
