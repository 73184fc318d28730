package tollbook.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tollbook.common.Parallel;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.job.remote.Broker;
import tollbook.job.remote.WorkerNode;
import tollbook.job.support.JobTuning;
import tollbook.job.support.StopSignal;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.Store;

/** {@code tollbook worker}: does the partitions of jobs that other processes run with {@code --remote}. */
@Command(
        name = "worker",
        description = {
            "Rate calls and find duplicates for the jobs that are started with --remote, until it is stopped.",
            "It needs the same PostgreSQL database, data folder, configuration and broker as they have."
        },
        footer = {"", "Example:", "  tollbook worker --threads 8"})
final class WorkerCommand extends Subcommand {
    private static final long POLL_INTERVAL_MILLIS = 200;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many partitions to do at once. Default: one a core.")
    private @Nullable Integer threads;

    @Override
    public Integer call() {
        TollbookCommand root = root();
        StopSignal stop = root.newStopSignal();
        CompiledConfiguration compiled = CompiledConfiguration.load(root.configFolder());
        Settings settings = compiled.configuration().settings();
        int concurrentPartitions =
                OptionConverters.positiveOrDefault("--threads", threads, Settings.MAX_THREADS, settings.threads());
        // Each partition has one thread, and its share of the heap.
        JobTuning tuning =
                JobTuning.forHeap(Runtime.getRuntime().maxMemory() / concurrentPartitions, 1, settings.chunkRecords());
        Broker broker = Broker.connect(remoteSettings(root, settings));
        try (Store store = awaitStore(root.database(settings), concurrentPartitions + 2, stop);
                ProgressDisplay display = new ProgressDisplay(terminal(), () -> 0)) {
            if (store != null) {
                new WorkerNode(store, compiled, tuning, broker, concurrentPartitions, display, stop).serve();
            }
        }
        return ExitCode.DONE;
    }

    /** Waits until a job has made the data folder. Returns null if the worker was stopped first. */
    private @Nullable Store awaitStore(Settings.DatabaseSettings database, int connections, StopSignal stop) {
        Store store = Store.openForWorker(root().dataFolder(), database, connections);
        if (store == null) {
            terminal()
                    .inform("Waiting for a job to make or upgrade the data folder "
                            + root().dataFolder().root() + ".");
        }
        while (store == null && !stop.isRequested()) {
            Parallel.sleep(POLL_INTERVAL_MILLIS);
            store = Store.openForWorker(root().dataFolder(), database, connections);
        }
        return store;
    }

    /** Returns the broker's settings, with environment variables before tollbook.yml. Refuses the embedded database. */
    static Settings.RemoteSettings remoteSettings(TollbookCommand root, Settings settings) {
        if (!root.database(settings).isPostgres()) {
            throw new UsageException("Workers and their manager must share a PostgreSQL database, and cannot use the"
                    + " embedded one. Set TOLLBOOK_DB_URL; docs/scaling.md says how.");
        }
        Settings.RemoteSettings configured = settings.remote();
        Settings.RemoteSettings remote = new Settings.RemoteSettings(
                root.environmentOr("TOLLBOOK_BROKER_URL", configured.url()),
                root.environmentOr("TOLLBOOK_BROKER_USER", configured.user()),
                root.environmentOr("TOLLBOOK_BROKER_PASSWORD", configured.password()),
                configured.partitions(),
                configured.timeout());
        if (remote.url().isEmpty()
                || remote.user().isEmpty()
                || remote.password().isEmpty()) {
            throw new UsageException("Workers need a broker. Set TOLLBOOK_BROKER_URL, TOLLBOOK_BROKER_USER and"
                    + " TOLLBOOK_BROKER_PASSWORD, or 'broker' in tollbook.yml.");
        }
        return remote;
    }
}
