package tollbook.app.cli;

import java.time.YearMonth;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.store.JobRequest;

/** {@code tollbook rerate}: rates stored records again under the current configuration. */
@Command(
        name = "rerate",
        description = {
            "Rate stored records again under today's tariffs and tables.",
            "The new results replace the old all at once. A closed period's differences go on the next open bill."
        },
        footer = {"", "Examples:", "  tollbook rerate --period 2026-11 --dry-run", "  tollbook rerate --account H-1001"
        })
final class RerateCommand extends RevisionCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", description = "Only this period.")
    private @Nullable YearMonth period;

    @Option(names = "--account", paramLabel = "ID", description = "Only calls that are, or would be, this account's.")
    private String account = "";

    @Override
    JobRequest jobRequest() {
        if (period == null && account.isEmpty()) {
            throw new UsageException("Name what to rate again: --period, --account or both.");
        }
        return JobRequest.of(JobRequest.Kind.RERATE, period, Map.of("account", account));
    }
}
