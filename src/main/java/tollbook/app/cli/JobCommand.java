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
import tollbook.common.ProgressListener;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.Settings;
import tollbook.config.SuspenseLimit;
import tollbook.job.JobFailedException;
import tollbook.job.JobReport;
import tollbook.job.JobRunner;
import tollbook.job.Jobs;
import tollbook.job.RunLauncher;
import tollbook.job.RunRecovery;
import tollbook.job.remote.BrokerDispatcher;
import tollbook.job.support.BatchRuntime;
import tollbook.job.support.JobTuning;
import tollbook.job.support.PartitionDispatcher;
import tollbook.job.support.StopSignal;
import tollbook.operations.Auditor;
import tollbook.operations.report.StoreMetrics;
import tollbook.rating.CompiledConfiguration;
import tollbook.store.DatabaseOutage;
import tollbook.store.Store;

/** A command that runs jobs: it opens the data folder, shows progress, and prints a summary. */
abstract class JobCommand extends Subcommand {
    /** Database connections for the job's own thread and the job repository, beyond those of the partitions. */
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

    /** Returns the file to write the metrics to, or null to write none. */
    @Nullable
    Path metricsFile(Settings settings) {
        return settings.metricsFile();
    }

    /** What the command adds to the summary of its job. */
    String endOfSummary() {
        return "";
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
        JobTuning tuning = JobTuning.forHeap(
                Runtime.getRuntime().maxMemory(),
                OptionConverters.positiveOrDefault("--threads", threads, Settings.MAX_THREADS, settings.threads()),
                OptionConverters.positiveOrDefault(
                        "--chunk-size", chunkRecords(), Settings.MAX_CHUNK_RECORDS, settings.chunkRecords()));
        PartitionDispatcher.Factory workers = null;
        if (remote) {
            workers = BrokerDispatcher.connect(WorkerCommand.remoteSettings(root, settings));
            tuning = tuning.withParallelPartitions(settings.remote().partitions());
        }
        try (Store store = Store.openForJob(
                        root.dataFolder(), root.database(settings), 2 * tuning.threads() + SPARE_CONNECTIONS);
                BatchRuntime batch = new BatchRuntime(store);
                ProgressDisplay display = ProgressDisplay.start(terminal(), store.folder())) {
            CompiledConfiguration compiled = awaitConfiguration(loading, store);
            terminal().logTo(new CommandLog(store.folder().logs(), name(), root.verbose));
            terminal()
                    .log(name() + " by " + root.auditUser() + ", under configuration "
                            + compiled.configuration().digest());
            compiled.configuration().warnings().forEach(display::warn);
            JobReport report;
            try {
                report = work.apply(newRunner(store, batch, compiled, tuning, workers, display, stop));
            } finally {
                writeMetrics(store, metricsFile(settings));
            }
            terminal().print(JobSummary.of(report, display.recordsPerSecond(), store.folder()) + endOfSummary());
            if (root.verbose) {
                batch.meters().forEachMeter(meter -> terminal().inform(meter.getId() + " " + meter.measure()));
            }
            return exitCodeOf(report, maxSuspense() != null ? maxSuspense() : settings.maxSuspense());
        } catch (RuntimeException e) {
            throw e instanceof JobFailedException || !DatabaseOutage.isCauseOf(e)
                    ? e
                    : new StorageException(
                            DatabaseOutage.describe(e) + "\nNothing is lost. To carry on, run the same command again.");
        }
    }

    /** @param workers null unless the job is for remote workers */
    private JobRunner newRunner(
            Store store,
            BatchRuntime batch,
            CompiledConfiguration compiled,
            JobTuning tuning,
            PartitionDispatcher.@Nullable Factory workers,
            ProgressListener listener,
            StopSignal stop) {
        Auditor auditor =
                new Auditor(store, root().auditUser(), compiled.configuration().digest());
        PartitionDispatcher dispatcher =
                workers == null ? null : workers.create(store, batch, compiled, listener, stop);
        Jobs jobs = new Jobs(batch.builders(stop, dispatcher), store, compiled, tuning, auditor, listener, stop);
        RunLauncher launcher = new RunLauncher(store, batch, jobs, listener, stop);
        return new JobRunner(store, compiled, tuning, launcher, new RunRecovery(store, batch), auditor, listener);
    }

    /** Is called after a failure too, because that is when monitoring must raise an alert. */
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
            // Loading the whole configuration fails too, with an error that lists the faults of every file.
            Parallel.await(loading);
            throw e;
        }
    }

    private static CompiledConfiguration awaitConfiguration(
            CompletableFuture<CompiledConfiguration> loading, Store store) {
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
