package tollbook.app.cli;

import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.UsageException;
import tollbook.operations.monthend.BillUndoing;
import tollbook.store.JobRequest;
import tollbook.store.Store;

/** {@code tollbook bill}: runs the job that drafts a period's invoice lines or closes the period. */
@Command(
        name = "bill",
        description = {
            "Draft a period's invoice lines from the calls rated so far, or close it.",
            "A draft replaces the last draft."
        },
        footer = {"", "Examples:", "  tollbook bill --period 2026-11", "  tollbook bill --period 2026-11 --close"})
final class BillCommand extends JobCommand {
    @Option(names = "--period", paramLabel = "YYYY-MM", required = true, description = "The period to bill.")
    private @Nullable YearMonth period;

    @Option(names = "--close", description = "Number the invoices and make the lines final.")
    private boolean close;

    @Option(names = "--yes", description = "Do not ask before closing. Only a close at a terminal asks.")
    private boolean yes;

    @Option(names = "--discard", description = "Delete the period's draft, such as one that a stray call made.")
    private boolean discard;

    @Override
    public Integer call() {
        if (!discard) {
            return super.call();
        }
        if (close) {
            throw new UsageException("Give --close or --discard, not both. Nothing was changed.");
        }
        try (Store store = root().openStoreExclusively()) {
            boolean hasCalls = new BillUndoing(store, root().auditUser()).discard(Objects.requireNonNull(period));
            terminal()
                    .print("Discarded the draft for " + period
                            + ". 'tollbook run' drafts it again only if its calls change.\n");
            if (hasCalls) {
                terminal()
                        .warn(period
                                + " has rated calls, which are now on no bill. To see them: tollbook export calls --period "
                                + period);
            }
        }
        return ExitCode.DONE;
    }

    @Override
    Work prepare() {
        if (close && !yes) {
            CloseQuestions.ask(root(), Objects.requireNonNull(period));
        }
        return runner -> runner.run(JobRequest.of(close ? JobRequest.Kind.CLOSE : JobRequest.Kind.BILL, period));
    }
}
