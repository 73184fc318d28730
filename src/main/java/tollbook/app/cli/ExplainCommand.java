package tollbook.app.cli;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.Labels;
import tollbook.common.UsageException;
import tollbook.common.input.SpellingHints;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.Configuration;
import tollbook.config.tariff.CodePattern;
import tollbook.operations.explain.CallExplainer;
import tollbook.operations.explain.LineExplainer;
import tollbook.operations.explain.StoredCall;
import tollbook.operations.report.StoreSnapshot;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.history.StoredCalls;

/** {@code tollbook explain}: shows how the stored records with a call id were rated, or how an account's lines were billed. */
@Command(
        name = "explain",
        description = "Show how a stored call was priced, or how an invoice line was worked out, step by step.",
        footer = {
            "",
            "Examples:",
            "  tollbook explain EO-410003",
            "  tollbook explain TD-072001 --period 2026-11",
            "  tollbook explain --period 2026-11 --account H-1001 --code prorated.plan"
        })
final class ExplainCommand extends ExplanationCommand {
    /** Many records can share a call id: some switches use the same ids again each day. */
    private static final int MAX_RECORDS_SHOWN = 50;

    @Parameters(paramLabel = "CALL_ID", arity = "0..1", description = "The call's id, from 'tollbook export calls'.")
    private String callId = "";

    @Option(names = "--period", paramLabel = "YYYY-MM", description = "The period of the invoice, or of the call.")
    private @Nullable YearMonth period;

    @Option(names = "--account", paramLabel = "ID", description = "Explain this account's invoice lines, and no call.")
    private String account = "";

    @Option(names = "--item", paramLabel = "ITEM", description = "Only the lines of this number, trunk or circuit.")
    private @Nullable String item;

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "Only the lines with this code, such as toll or 'tax.*'.")
    private String code = "*";

    @Override
    public Integer call() {
        if (!callId.isEmpty() && account.isEmpty() && item == null && code.equals("*")) {
            explainCalls();
        } else if (callId.isEmpty() && !account.isEmpty() && period != null) {
            explainLines(period);
        } else {
            throw new UsageException("Give either a CALL_ID, or --period and --account for the lines of an invoice.");
        }
        return ExitCode.DONE;
    }

    private void explainLines(YearMonth month) {
        StoreSnapshot snapshot = root().snapshot();
        LineExplainer explainer = new LineExplainer(
                snapshot.books(Configuration.load(root().configFolder())), snapshot.calls(), month, account);
        List<InvoiceLine> lines = explainer.lines();
        int[] chosen = IntStream.range(0, lines.size())
                .filter(i -> isChosen(lines.get(i)))
                .toArray();
        if (chosen.length == 0) {
            throw new UsageException("No line of account " + account + " in " + month + " fits. It has: "
                    + lines.stream()
                            .map(line -> (line.item() + " " + line.code()).strip())
                            .distinct()
                            .limit(MAX_RECORDS_SHOWN)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        terminal()
                .print(Arrays.stream(chosen)
                        .mapToObj(explainer::explain)
                        .map(ExplanationCommand::render)
                        .collect(Collectors.joining("\n")));
    }

    private boolean isChosen(InvoiceLine line) {
        long number = item == null ? 0 : PhoneNumber.parse(item);
        return new CodePattern(code).matches(line.code())
                && (item == null
                        || line.item().equals(PhoneNumber.isTenDigit(number) ? PhoneNumber.format(number) : item));
    }

    private void explainCalls() {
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
                        .map(call -> render(call.explain(explainer, stored)))
                        .collect(Collectors.joining("\n")));
        if (calls.size() > MAX_RECORDS_SHOWN) {
            terminal()
                    .warn("These are the first " + MAX_RECORDS_SHOWN + " of " + Labels.count(calls.size(), "record")
                            + " with that id. --period narrows them.");
        }
    }
}
