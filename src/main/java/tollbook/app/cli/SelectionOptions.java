package tollbook.app.cli;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tollbook.operations.suspense.SuspenseSelection;

/** The options that choose which suspended records a command works on. */
final class SelectionOptions {
    @Option(
            names = "--cause",
            paramLabel = "CAUSE",
            description =
                    "Only a cause from 'suspense list', such as prefix:304-999, or a reason, such as unknown-line; or written-off.")
    private String cause = "";

    @Option(names = "--period", paramLabel = "YYYY-MM", description = "Only this period.")
    private @Nullable YearMonth period;

    @Option(names = "--file", paramLabel = "NAME", description = "Only from files whose path ends so.")
    private String file = "";

    @Option(names = "--call-id", paramLabel = "ID", description = "Only records with this id.")
    private String callId = "";

    SuspenseSelection selection() {
        return new SuspenseSelection(period, cause, file, callId).requireKnownCause();
    }
}
