package tollbook.cli;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tollbook.batch.Dispatcher;
import tollbook.batch.JobContext;
import tollbook.batch.JobFailedException;
import tollbook.batch.Launcher;
import tollbook.batch.Report;
import tollbook.batch.Runner;
import tollbook.batch.StopSwitch;
import tollbook.batch.Tuning;
import tollbook.call.Status;
import tollbook.config.Settings;
import tollbook.config.SuspenseLimit;
import tollbook.rating.Rules;
import tollbook.remote.Manager;
import tollbook.report.Metrics;
import tollbook.store.DatabaseOutage;
import tollbook.store.Store;
import tollbook.support.Bytes;
import tollbook.support.Failures;
import tollbook.support.FileBytes;
import tollbook.support.Labels;
import tollbook.support.Parallel;
import tollbook.support.StorageException;
import tollbook.support.UsageException;

/** A command that runs jobs: it opens the data folder, shows progress, and prints a summary. */
abstract class JobCommand extends Subcommand {
    /** Beside those of the rating workers: the job's own, and the job repository's. */
    private static final int SPARE_CONNECTIONS = 4;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use. Default: all.")
    private @Nullable Integer threads;

    @Option(
            names = "--remote",
            description = "Have 'tollbook worker' processes rate the files and find the duplicates.")
    private boolean remote;

    private boolean needsAttention;

    /** What a command does once its store is open. */
    interface Work {
        Report apply(Runner runner);
    }

    /** Checks the arguments, before anything is opened, and returns the work. */
    abstract Work prepare();

    @Nullable
    Integer chunkRecords() {
        return null;
    }

    @Nullable
    SuspenseLimit maxSuspense() {
        return null;
    }

    /** Null if none is to be written. */
    @Nullable
    Path metricsFile(Settings settings) {
        return settings.metricsFile();
    }

    /** Warns of something that does not stop the work, but that the exit status must show. */
    final void needsAttention(String warning) {
        needsAttention = true;
        terminal().warn(warning);
    }

    @Override
    public Integer call() {
        TollbookCommand root = root();
        StopSwitch stop = root.newStopSwitch();
        // The configuration is read and compiled while the database and Spring start.
        CompletableFuture<Rules> loading = Parallel.start("configuration", () -> Rules.load(root.configFolder()));
        Work work = prepare();
        Settings settings = loadSettings(loading);
        Tuning tuning = Tuning.within(
                Runtime.getRuntime().maxMemory(),
                Converters.inRange("--threads", threads, Settings.MOST_THREADS, settings.threads()),
                Converters.inRange(
                        "--chunk-size", chunkRecords(), Settings.MOST_CHUNK_RECORDS, settings.chunkRecords()));
        Dispatcher dispatcher = null;
        if (remote) {
            dispatcher = Manager.connect(WorkerCommand.remoteSettings(root, settings));
            tuning = tuning.withRatingWorkers(settings.remote().partitions());
        }
        try (Store store = Store.openForJob(
                        root.dataFolder(), root.database(settings), 2 * tuning.threads() + SPARE_CONNECTIONS);
                Launcher launcher = new Launcher(store, dispatcher);
                ProgressDisplay display = ProgressDisplay.start(terminal(), store.folder())) {
            Rules rules = awaitRules(loading, store);
            terminal().logTo(new RunLog(store.folder().logs(), name(), root.verbose));
            terminal()
                    .log(name() + " by " + root.user() + ", under configuration "
                            + rules.configuration().digest());
            rules.configuration().warnings().forEach(display::warn);
            Report report;
            try {
                report = work.apply(
                        new Runner(launcher, new JobContext(store, rules, tuning, display, stop, root.user())));
            } finally {
                writeMetrics(store, metricsFile(settings));
            }
            terminal().print(Summary.of(report, display.recordsPerSecond(), store.folder()));
            if (root.verbose) {
                launcher.meters().forEachMeter(meter -> terminal().tell(meter.getId() + " " + meter.measure()));
            }
            return statusOf(report, maxSuspense() != null ? maxSuspense() : settings.maxSuspense());
        } catch (RuntimeException e) {
            throw e instanceof JobFailedException || !DatabaseOutage.caused(e)
                    ? e
                    : new StorageException(
                            DatabaseOutage.describe(e) + "\nNothing is lost. To carry on, run the same command again.");
        }
    }

    /** After a failure too, as that is when an alert is wanted. */
    private void writeMetrics(Store store, @Nullable Path file) {
        try {
            if (file != null) {
                FileBytes.writeDurably(file, Bytes.utf8(Metrics.of(store)));
            }
        } catch (RuntimeException e) {
            needsAttention("The metrics were not written. " + Failures.describe(e));
        }
    }

    private Settings loadSettings(CompletableFuture<Rules> loading) {
        try {
            return Settings.load(root().configFolder());
        } catch (UsageException e) {
            // This lists the faults of the other files too.
            Parallel.await(loading);
            throw e;
        }
    }

    private static Rules awaitRules(CompletableFuture<Rules> loading, Store store) {
        try {
            return Parallel.await(loading);
        } catch (UsageException e) {
            store.removeOnCloseIfNew();
            throw e;
        }
    }

    private int statusOf(Report report, @Nullable SuspenseLimit limit) {
        long suspended = report.records().of(Status.SUSPENDED);
        boolean overLimit =
                limit != null && limit.isPassedBy(suspended, report.records().total());
        if (suspended > 0) {
            terminal()
                    .warn(Labels.count(suspended, "record") + " suspended"
                            + (overLimit ? ", which passes the limit of " + limit : "")
                            + ". For the causes and their remedies: tollbook suspense list");
        }
        return overLimit || needsAttention || !report.refusals().isEmpty() ? ExitCode.NEEDS_ATTENTION : ExitCode.DONE;
    }
}
