package tollbook.app.cli;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.Bytes;
import tollbook.common.DurableFiles;
import tollbook.common.FailureMessages;
import tollbook.common.Labels;
import tollbook.common.Parallel;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.config.SuspenseLimit;
import tollbook.job.Dispatcher;
import tollbook.job.JobContext;
import tollbook.job.JobFailedException;
import tollbook.job.JobReport;
import tollbook.job.JobRunner;
import tollbook.job.JobTuning;
import tollbook.job.Launcher;
import tollbook.job.StopSignal;
import tollbook.job.remote.BrokerDispatcher;
import tollbook.operations.report.StoreMetrics;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.DatabaseOutage;
import tollbook.store.Store;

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
        JobReport apply(JobRunner runner);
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
    final void warnAndFlag(String warning) {
        needsAttention = true;
        terminal().warn(warning);
    }

    @Override
    public Integer call() {
        TollbookCommand root = root();
        StopSignal stop = root.newStopSignal();
        // The configuration is read and compiled while the database and Spring start.
        CompletableFuture<CompiledConfiguration> loading =
                Parallel.start("configuration", () -> CompiledConfiguration.load(root.configFolder()));
        Work work = prepare();
        Settings settings = loadSettings(loading);
        JobTuning tuning = JobTuning.within(
                Runtime.getRuntime().maxMemory(),
                OptionConverters.positiveOrDefault("--threads", threads, Settings.MAX_THREADS, settings.threads()),
                OptionConverters.positiveOrDefault(
                        "--chunk-size", chunkRecords(), Settings.MAX_CHUNK_RECORDS, settings.chunkRecords()));
        Dispatcher dispatcher = null;
        if (remote) {
            dispatcher = BrokerDispatcher.connect(WorkerCommand.remoteSettings(root, settings));
            tuning = tuning.withRatingWorkers(settings.remote().partitions());
        }
        try (Store store = Store.openForJob(
                        root.dataFolder(), root.database(settings), 2 * tuning.threads() + SPARE_CONNECTIONS);
                Launcher launcher = new Launcher(store, dispatcher);
                ProgressDisplay display = ProgressDisplay.start(terminal(), store.folder())) {
            CompiledConfiguration rules = awaitRules(loading, store);
            terminal().logTo(new CommandLog(store.folder().logs(), name(), root.verbose));
            terminal()
                    .log(name() + " by " + root.auditUser() + ", under configuration "
                            + rules.configuration().digest());
            rules.configuration().warnings().forEach(display::warn);
            JobReport report;
            try {
                report = work.apply(
                        new JobRunner(launcher, new JobContext(store, rules, tuning, display, stop, root.auditUser())));
            } finally {
                writeMetrics(store, metricsFile(settings));
            }
            terminal().print(JobSummary.of(report, display.recordsPerSecond(), store.folder()));
            if (root.verbose) {
                launcher.meters().forEachMeter(meter -> terminal().inform(meter.getId() + " " + meter.measure()));
            }
            return exitCodeOf(report, maxSuspense() != null ? maxSuspense() : settings.maxSuspense());
        } catch (RuntimeException e) {
            throw e instanceof JobFailedException || !DatabaseOutage.isCauseOf(e)
                    ? e
                    : new StorageException(
                            DatabaseOutage.describe(e) + "\nNothing is lost. To carry on, run the same command again.");
        }
    }

    /** After a failure too, as that is when an alert is wanted. */
    private void writeMetrics(Store store, @Nullable Path file) {
        try {
            if (file != null) {
                DurableFiles.writeDurably(file, Bytes.utf8(StoreMetrics.scrape(store)));
            }
        } catch (RuntimeException e) {
            warnAndFlag("The metrics were not written. " + FailureMessages.describe(e));
        }
    }

    private Settings loadSettings(CompletableFuture<CompiledConfiguration> loading) {
        try {
            return Settings.load(root().configFolder());
        } catch (UsageException e) {
            // This lists the faults of the other files too.
            Parallel.await(loading);
            throw e;
        }
    }

    private static CompiledConfiguration awaitRules(CompletableFuture<CompiledConfiguration> loading, Store store) {
        try {
            return Parallel.await(loading);
        } catch (UsageException e) {
            store.removeOnCloseIfNew();
            throw e;
        }
    }

    private int exitCodeOf(JobReport report, @Nullable SuspenseLimit limit) {
        long suspended = report.records().count(RecordStatus.SUSPENDED);
        boolean overLimit =
                limit != null && limit.isExceededBy(suspended, report.records().total());
        if (suspended > 0) {
            terminal()
                    .warn(Labels.count(suspended, "record") + " suspended"
                            + (overLimit ? ", which passes the limit of " + limit : "")
                            + ". For the causes and their remedies: tollbook suspense list");
        }
        return overLimit || needsAttention || !report.refusals().isEmpty() ? ExitCode.NEEDS_ATTENTION : ExitCode.DONE;
    }
}
