package tollbook.app.cli;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.operations.explain.CallExplainer;
import tollbook.operations.explain.StoredCall;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.history.StoredCalls;

/** {@code tollbook explain}: shows how the stored records with a call id were rated. */
@Command(
        name = "explain",
        description = "Show how a stored call was classified and priced, step by step.",
        footer = {"", "Examples:", "  tollbook explain EO-410003", "  tollbook explain TD-072001 --period 2026-11"})
final class ExplainCommand extends ExplanationCommand {
    /** Many records can share a call id: some switches use the same ids again each day. */
    private static final int MAX_RECORDS_SHOWN = 50;

    @Parameters(paramLabel = "CALL_ID", description = "The call's id, from 'tollbook export calls'.")
    private String callId = "";

    @Option(names = "--period", paramLabel = "YYYY-MM", description = "Look only in this period.")
    private @Nullable YearMonth period;

    @Override
    public Integer call() {
        StoredCalls stored = root().storedCalls();
        CallExplainer explainer = explainer(CompiledConfiguration.load(root().configFolder()), () -> stored);
        List<StoredCall> calls = StoredCall.find(stored, callId, period);
        if (calls.isEmpty()) {
            throw new UsageException(
                    "No record in " + root().dataFolder().root() + " has the call id " + SpellingHints.quote(callId)
                            + (period == null ? "" : " in " + period) + ". 'tollbook export calls' lists them.");
        }
        terminal()
                .print(calls.stream()
                        .limit(MAX_RECORDS_SHOWN)
                        .map(call -> render(call.explain(explainer)))
                        .collect(Collectors.joining("\n")));
        if (calls.size() > MAX_RECORDS_SHOWN) {
            terminal()
                    .warn("These are the first " + MAX_RECORDS_SHOWN + " of " + Labels.count(calls.size(), "record")
                            + " with that id. --period narrows them.");
        }
        return ExitCode.DONE;
    }
}
