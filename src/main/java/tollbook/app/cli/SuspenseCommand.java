package tollbook.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tollbook.config.Configuration;
import tollbook.config.Settings;
import tollbook.operations.books.Books;
import tollbook.operations.books.RecycleScope;
import tollbook.operations.report.StoreSnapshot;
import tollbook.operations.revision.RevisionScope;
import tollbook.operations.suspense.SuspenseSelection;
import tollbook.store.JobRequest;
import tollbook.store.history.StoredCalls;

/** {@code tollbook suspense}: the commands for records that could not be rated. */
@Command(
        name = "suspense",
        description = "List, recycle or write off the records that could not be rated.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            SuspenseCommand.ListCommand.class,
            SuspenseCommand.RecycleCommand.class,
            SuspenseCommand.WriteOffCommand.class
        },
        footer = {"", "Examples:", "  tollbook suspense list", "  tollbook suspense recycle"})
final class SuspenseCommand {
    @Command(
            name = "list",
            description = {
                "List the causes of suspense, the commonest first, each with its remedy.",
                "With --cause, --call-id or --records, list the records themselves."
            },
            footer = {"", "Examples:", "  tollbook suspense list", "  tollbook suspense list --cause prefix:304-999"})
    static final class ListCommand extends ReportCommand {
        @Mixin
        private SelectionOptions options = new SelectionOptions();

        @Option(names = "--records", description = "List the records, and not only their causes.")
        private boolean records;

        @Option(names = "--limit", paramLabel = "N", description = "The most causes or records to list. Default: 50.")
        private @Nullable Integer limit;

        @Override
        public Integer call() {
            SuspenseSelection selection = options.selection();
            int maxRows = OptionConverters.positiveOrDefault("--limit", limit, 1_000_000, 50);
            StoredCalls stored = root().storedCalls();
            boolean withRecords = records
                    || !selection.cause().isEmpty()
                    || !selection.callId().isEmpty();
            show(SuspenseView.of(
                    stored,
                    selection,
                    maxRows,
                    withRecords,
                    Settings.load(root().configFolder()).timeZone()));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "recycle",
            description = {
                "Read and rate suspended records again, after their cause has been mended.",
                "Those that still cannot be rated stay in suspense.",
                "With no --cause, calls skipped as inbound or other-carrier are tried again too."
            },
            footer = {
                "",
                "Examples:",
                "  tollbook suspense recycle",
                "  tollbook suspense recycle --cause unknown-line --dry-run"
            })
    static final class RecycleCommand extends RevisionCommand {
        @Mixin
        private SelectionOptions options = new SelectionOptions();

        @Override
        JobRequest jobRequest() {
            return options.selection().toJobRequest(JobRequest.Kind.RECYCLE, "");
        }

        @Override
        RevisionScope scopeOf(JobRequest request) {
            StoreSnapshot snapshot = root().snapshot();
            Books books = new Books(
                    root().dataFolder(),
                    snapshot.periods(),
                    snapshot::calls,
                    Configuration.load(root().configFolder()));
            return new RecycleScope(request, books, terminal()::warn);
        }
    }

    @Command(
            name = "write-off",
            description = {
                "Take records out of suspense without billing them. The reason goes into the audit log.",
                "'suspense recycle --cause written-off' takes that back."
            },
            footer = {"", "Example:", "  tollbook suspense write-off --cause line:3045550100 --reason 'Test line'"})
    static final class WriteOffCommand extends RevisionCommand {
        @Mixin
        private SelectionOptions options = new SelectionOptions();

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                required = true,
                description = "Why they are not to be billed.")
        private String reason = "";

        @Override
        JobRequest jobRequest() {
            return options.selection().toJobRequest(JobRequest.Kind.WRITE_OFF, reason);
        }
    }
}
