package tollbook.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.ConsoleHandler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import tollbook.common.FailureMessages;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.job.JobFailedException;
import tollbook.job.support.StopSignal;
import tollbook.operations.report.StoreSnapshot;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.store.history.StoredCalls;

/**
 * The root command. It holds the options that all commands share, finds the folders and the database, and turns
 * failures into messages and exit statuses.
 */
@Command(
        name = "tollbook",
        description = "Rates telephone call detail records into invoice lines.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  tollbook run sample-cdrs",
            "  tollbook export lines --period 2026-11 > lines.csv",
            "  tollbook rate --help",
            "",
            "Exit status:",
            "  0  done; suspended records are only a warning",
            "  1  the job failed and can be restarted, or reconcile found a fault",
            "  2  bad usage or configuration; nothing was changed",
            "  3  done, but a file was refused or suspense passed --max-suspense"
        })
public final class TollbookCommand {
    @Option(
            names = "--config",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The configuration folder. Default: TOLLBOOK_CONFIG, else the folder named config here.")
    private @Nullable Path config;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The data folder. Default: TOLLBOOK_DATA, else the folder named data here.")
    private @Nullable Path data;

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Show framework logs, metrics and stack traces.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    final Terminal terminal;
    private final Map<String, String> environment;
    private final Consumer<StopSignal> onJobStart;

    /**
     * Before a command starts a job, it gives the job's stop signal to {@code onJobStart}, so that Ctrl-C can stop the
     * job.
     */
    public TollbookCommand(Terminal terminal, Map<String, String> environment, Consumer<StopSignal> onJobStart) {
        this.terminal = terminal;
        this.environment = environment;
        this.onJobStart = onJobStart;
    }

    /** Runs a command line and returns its exit status. */
    public int execute(String... arguments) {
        StringWriter helpText = new StringWriter();
        CommandLine commandLine = Subcommands.addTo(new CommandLine(this), arguments)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(helpText))
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((failure, all) -> reportBadUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> reportFailure(failure))
                .setExecutionStrategy(parsed -> {
                    configureLogging();
                    return new CommandLine.RunLast().execute(parsed);
                });
        OptionConverters.register(commandLine);
        String release = Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "(unpackaged)");
        commandLine.getCommandSpec().version("tollbook " + release);
        try {
            int status = commandLine.execute(arguments);
            terminal.print(helpText.toString());
            terminal.log("Exit status " + status + ".");
            return status;
        } catch (RuntimeException | OutOfMemoryError e) {
            return reportFailure(e);
        } finally {
            terminal.logTo(null);
        }
    }

    Path configFolder() {
        return config != null ? config : defaultConfigFolder();
    }

    /** Returns the configuration folder that is used when {@code --config} is not given. */
    Path defaultConfigFolder() {
        return Path.of(environmentOr("TOLLBOOK_CONFIG", "config"));
    }

    DataFolder dataFolder() {
        return new DataFolder(data != null ? data : Path.of(environmentOr("TOLLBOOK_DATA", "data")));
    }

    /** Returns the database settings. An environment variable overrides the value in tollbook.yml. */
    Settings.DatabaseSettings database(Settings settings) {
        Settings.DatabaseSettings configured = settings.database();
        return new Settings.DatabaseSettings(
                environmentOr("TOLLBOOK_DB_URL", configured.url()),
                environmentOr("TOLLBOOK_DB_USER", configured.user()),
                environmentOr("TOLLBOOK_DB_PASSWORD", configured.password()));
    }

    /** Runs queries on the store, or returns null if nothing has been stored in the data folder. */
    <T> @Nullable T readStore(Function<Store, T> queries) {
        return Store.read(dataFolder(), database(Settings.load(configFolder())), queries);
    }

    StoredCalls storedCalls() {
        return Objects.requireNonNullElse(readStore(StoredCalls::of), StoredCalls.none(dataFolder()));
    }

    StoreSnapshot snapshot() {
        return Objects.requireNonNullElse(readStore(StoreSnapshot::of), StoreSnapshot.empty(dataFolder()));
    }

    /** Throws a usage error if nothing is stored, so that a mistyped {@code --data} does not create an empty folder. */
    void requireStore() {
        if (!Store.exists(dataFolder())) {
            throw new UsageException(
                    "Nothing is stored in " + dataFolder().root() + ". Check --data, or rate some calls first.");
        }
    }

    /** Opens an existing store with the job lock held, for work such as a backup that no job may run beside. */
    Store openStoreExclusively() {
        requireStore();
        return Store.openForJob(dataFolder(), database(Settings.load(configFolder())), 2);
    }

    /**
     * Returns the name for the audit log: the system account, such as "tollbook". If the console or sudo started the
     * command, the person comes first, as in "olive (console) as tollbook".
     */
    String auditUser() {
        String person = environmentOr("TOLLBOOK_ON_BEHALF_OF", environmentOr("SUDO_USER", ""));
        return (person.isEmpty() ? "" : person + " as ") + System.getProperty("user.name");
    }

    /** Returns Tollbook's own folders. A search for call records skips them, as they may lie inside an inbox. */
    List<Path> foldersToSkip() {
        return List.of(dataFolder().root(), configFolder());
    }

    StopSignal newStopSignal() {
        StopSignal stop = new StopSignal();
        onJobStart.accept(stop);
        return stop;
    }

    /** Returns an environment variable, or the fallback if the variable is unset or empty. */
    String environmentOr(String name, String fallback) {
        String value = environment.get(name);
        return value == null || value.isEmpty() ? fallback : value;
    }

    /** Libraries log only with {@code --verbose}. Tollbook's own messages go through {@link Terminal}. */
    private void configureLogging() {
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tT.%1$tL %4$s %3$s: %5$s%6$s%n");
        LogManager.getLogManager().reset();
        Logger root = Logger.getLogger("");
        root.setLevel(verbose ? Level.INFO : Level.OFF);
        if (verbose) {
            root.addHandler(new ConsoleHandler());
        }
    }

    private int reportBadUsage(CommandLine.ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        if (String.valueOf(failure.getMessage()).startsWith("Missing required subcommand")) {
            terminal.inform(command.getUsageMessage().stripTrailing());
            return ExitCode.BAD_USAGE;
        }
        StringWriter text = new StringWriter();
        text.append(failure.getMessage()).append('\n');
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, new PrintWriter(text));
        terminal.inform(text + "Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_USAGE;
    }

    private int reportFailure(Throwable failure) {
        if (failure instanceof Terminal.OutputClosedException) {
            return ExitCode.DONE;
        }
        if (verbose) {
            terminal.printStackTrace(failure);
        }
        terminal.inform(
                failure instanceof JobFailedException
                        ? String.valueOf(failure.getMessage())
                        : FailureMessages.describe(failure));
        return failure instanceof UsageException ? ExitCode.BAD_USAGE : ExitCode.FAILED;
    }
}
