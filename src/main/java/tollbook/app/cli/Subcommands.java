package tollbook.app.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The commands, in the order of the help. */
final class Subcommands {
    private static final List<Class<?>> ALL = List.of(
            RunCommand.class,
            RateCommand.class,
            NightlyCommand.class,
            BillCommand.class,
            RerateCommand.class,
            SuspenseCommand.class,
            ReconcileCommand.class,
            InvoiceCommand.class,
            ExportCommand.class,
            AuditCommand.class,
            SimulateCommand.class,
            AdviseCommand.class,
            PreviewCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            PurgeCommand.class,
            ExplainCommand.class,
            QuoteCommand.class,
            JobsCommand.class,
            ConsoleCommand.class,
            WorkerCommand.class,
            CheckCommand.class,
            InitCommand.class,
            CompletionCommand.class,
            ImportCommand.class);

    private Subcommands() {}

    /** Reading the options of every command takes a noticeable part of a start, so if the first word names one, only that is added. */
    static CommandLine addTo(CommandLine root, String... arguments) {
        String first = arguments.length == 0 ? "" : arguments[0] + "command";
        List<Class<?>> named = ALL.stream()
                .filter(command ->
                        command.getSimpleName().toLowerCase(Locale.ROOT).equals(first))
                .toList();
        (named.isEmpty() ? ALL : named).forEach(root::addSubcommand);
        return root;
    }
}
