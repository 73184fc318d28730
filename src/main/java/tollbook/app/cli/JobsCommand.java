package tollbook.app.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;
import tollbook.job.RunRecovery;
import tollbook.job.support.BatchRuntime;
import tollbook.operations.assembly.AssemblyWarnings;
import tollbook.operations.report.JobStatus;
import tollbook.store.JobHistory;
import tollbook.store.Store;

/** {@code tollbook jobs}: lists job executions, and restarts, stops or abandons one. */
@Command(
        name = "jobs",
        description = "List, inspect, restart, stop or abandon jobs.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            JobsCommand.ListCommand.class,
            JobsCommand.ShowCommand.class,
            JobsCommand.RestartCommand.class,
            JobsCommand.StopCommand.class,
            JobsCommand.AbandonCommand.class
        },
        footer = {"", "Examples:", "  tollbook jobs list", "  tollbook jobs show 7", "  tollbook jobs restart 7"})
final class JobsCommand {
    private static final String ID_HELP = "The job's id, from 'tollbook jobs list'.";

    @Command(
            name = "list",
            description = "List the latest jobs, newest first. This works while one is running.",
            footer = {"", "Example:", "  tollbook jobs list --last 100"})
    static final class ListCommand extends ReportCommand {
        @Option(names = "--last", paramLabel = "N", description = "How many to list. Default: 20.")
        private @Nullable Integer last;

        @Override
        public Integer call() {
            int most = OptionConverters.positiveOrDefault("--last", last, 1_000_000, 20);
            show(new JobViews.JobListView(
                    Objects.requireNonNullElse(root().readStore(store -> JobStatus.latest(store, most)), List.of())));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "show",
            description = "Show a job's steps and files and, if it failed, why.",
            footer = {"", "Example:", "  tollbook jobs show 7"})
    static final class ShowCommand extends ReportCommand {
        @Parameters(paramLabel = "ID", description = ID_HELP)
        private long id;

        @Override
        public Integer call() {
            show(queryJob(root(), id, store -> JobViews.JobDetailView.of(store, id)));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "restart",
            description = "Carry on a job that failed, was stopped or was killed.",
            footer = {"", "Example:", "  tollbook jobs restart 7"})
    static final class RestartCommand extends JobCommand {
        @Parameters(paramLabel = "ID", description = ID_HELP)
        private long id;

        @Override
        Work prepare() {
            requireStore(root(), id);
            return runner -> runner.restart(id);
        }
    }

    @Command(
            name = "stop",
            description = "Ask a running job to stop at its next commit. It can be restarted.",
            footer = {"", "Example:", "  tollbook jobs stop 7"})
    static final class StopCommand extends Subcommand {
        @Parameters(paramLabel = "ID", description = ID_HELP)
        private long id;

        @Override
        public Integer call() {
            JobStatus job = queryJob(root(), id, store -> JobStatus.of(store, id));
            if (!job.isRunning()) {
                throw new UsageException("Job " + id + " is not running: its status is " + job.status() + ".");
            }
            queryJob(root(), id, store -> {
                store.audit()
                        .add(
                                root().auditUser(),
                                "stop",
                                "job " + id,
                                JobStatus.of(store, id).run().configDigest());
                return id;
            });
            DurableFiles.writeDurably(root().dataFolder().stopRequest(id), new byte[0]);
            terminal()
                    .print("Job " + id + " will stop at its next commit. To carry on later: tollbook jobs restart " + id
                            + "\n");
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "abandon",
            description = "Give up a job that did not finish, so that no command carries it on.",
            footer = {"", "Example:", "  tollbook jobs abandon 7"})
    static final class AbandonCommand extends Subcommand {
        @Parameters(paramLabel = "ID", description = ID_HELP)
        private long id;

        @Override
        public Integer call() {
            requireStore(root(), id);
            try (Store store = root().openStoreExclusively();
                    BatchRuntime batch = new BatchRuntime(store)) {
                terminal()
                        .print("Job " + id + " is abandoned. "
                                + (new RunRecovery(store, batch).abandonExecution(id, root().auditUser())
                                        ? "No rated call was dropped.\n"
                                        : "None of its calls count; its files can be rated again.\n"));
                if (!store.assemblyQueue().isEmpty()) {
                    terminal().warn(AssemblyWarnings.NOT_YET_JOINED);
                }
            }
            return ExitCode.DONE;
        }
    }

    private static <T> T queryJob(TollbookCommand root, long id, Function<Store, T> query) {
        T answer = root.readStore(query);
        if (answer == null) {
            throw JobHistory.noSuchJob(id);
        }
        return answer;
    }

    /** Keeps a mistyped --data from making a new, empty folder. */
    private static void requireStore(TollbookCommand root, long id) {
        if (!Store.exists(root.dataFolder())) {
            throw JobHistory.noSuchJob(id);
        }
    }
}
