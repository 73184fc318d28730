package tollbook.app.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The list of commands, in the order of the help. The command {@code foo} is the class {@code FooCommand}. */
final class Subcommands {
    private static final List<Class<?>> ALL = List.of(
            RunCommand.class,
            RateCommand.class,
            NightlyCommand.class,
            BillCommand.class,
            ReopenCommand.class,
            RerateCommand.class,
            WithdrawCommand.class,
            SuspenseCommand.class,
            SpendingCommand.class,
            ReconcileCommand.class,
            InvoiceCommand.class,
            ExportCommand.class,
            RevenueCommand.class,
            AuditCommand.class,
            SimulateCommand.class,
            AdviseCommand.class,
            MarginCommand.class,
            DeckCommand.class,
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

    /**
     * Adds the commands to the root. If the first argument names a command, only that command is added, because picocli
     * takes a noticeable time to read the options of them all.
     */
    static CommandLine addTo(CommandLine root, String... arguments) {
        String className = arguments.length == 0 ? "" : arguments[0] + "command";
        List<Class<?>> named = ALL.stream()
                .filter(command ->
                        command.getSimpleName().toLowerCase(Locale.ROOT).equals(className))
                .toList();
        (named.isEmpty() ? ALL : named).forEach(root::addSubcommand);
        return root;
    }
}
