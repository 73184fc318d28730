package tollbook.store;

import java.nio.file.Files;
import java.time.YearMonth;
import java.util.Objects;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;
import tollbook.common.time.Days;
import tollbook.config.Settings;

/** An open data folder. Only one process at a time may change it; any number may read it meanwhile. */
public final class Store implements AutoCloseable {
    /** Long enough to outlast a reader that is only looking whether the lock is held. */
    private static final long LOCK_TIMEOUT_MILLIS = 300;

    private static final int MAX_READ_ATTEMPTS = 3;

    private final DataFolder folder;
    private final Database database;
    private final JdbcTemplate jdbc;
    private final PlatformTransactionManager transactions;
    private boolean removeOnClose;

    public Store(DataFolder folder, Database database) {
        this.folder = folder;
        this.database = database;
        jdbc = new JdbcTemplate(database.dataSource());
        transactions = new FaultPointTransactionManager(database.dataSource());
    }

    /** Opens the folder for a job, making it if need be. Refuses if another process has it open for one. */
    public static Store openForJob(DataFolder folder, Settings.DatabaseSettings settings, int connections) {
        boolean folderIsNew = !Files.exists(folder.root());
        DurableFiles.createFolder(folder.root());
        ProcessLock lock = acquireRunLock(folder);
        Database database = null;
        try {
            FormatMarker marker = FormatMarker.read(folder);
            boolean embedded = settings.url().isEmpty();
            boolean migrated = marker != null && (embedded || marker.isCurrent());
            if (marker == null) {
                StoreSetup.beginCreation(folder);
                migrated = embedded && EmptyDatabase.copyTo(folder.database());
            } else if (embedded) {
                StoreSetup.requireDatabaseFile(folder);
                if (!marker.isCurrent()) {
                    EmbeddedDatabase.upgrade(folder);
                }
            }
            database = embedded
                    ? EmbeddedDatabase.openForJob(folder, connections)
                    : Database.connectExternal(settings, connections);
            if (!migrated) {
                EmptyDatabase.migrate(database.dataSource());
            }
            Store store = new Store(folder, database);
            store.finishOpening(marker, embedded, folderIsNew);
            database.runLastAfterClose(lock::close);
            return store;
        } catch (RuntimeException e) {
            if (database != null) {
                database.close();
            }
            lock.close();
            throw e;
        }
    }

    public static ProcessLock acquireRunLock(DataFolder folder) {
        ProcessLock lock = ProcessLock.acquire(folder.runLock(), LOCK_TIMEOUT_MILLIS);
        if (lock == null) {
            throw new UsageException("Another tollbook is already running in " + folder.root()
                    + ". Nothing was changed. Wait for it to finish; 'tollbook jobs list' shows it.");
        }
        return lock;
    }

    private void finishOpening(@Nullable FormatMarker marker, boolean embedded, boolean folderIsNew) {
        if (marker == null) {
            StoreSetup.finishCreation(folder, database);
            database.runLastAfterClose(() -> {
                if (removeOnClose) {
                    Housekeeping.removeEmptyStore(folder, folderIsNew);
                }
            });
        } else {
            StoreSetup.requireMatchingDatabase(folder, marker, database);
            if (!marker.isCurrent()) {
                loadInvoiceRows();
                database.sync();
                new FormatMarker(FormatMarker.VERSION, marker.storeId()).write(folder);
            }
        }
        if (embedded) {
            EmbeddedDatabase.serve(folder, database);
        } else {
            // The workers of a manager that was killed may still be committing.
            claims().withdrawAll();
        }
    }

    /** For a named database that was upgraded or restored. A damaged file must not keep the folder from opening. */
    public void loadInvoiceRows() {
        if (database.isExternal()) {
            bills().all().values().stream()
                    .filter(bill -> InvoiceRows.canLoad(bill.lines()))
                    .forEach(bill -> commitDurably(() -> InvoiceRows.replace(jdbc, bill)));
        }
    }

    /**
     * Opens the folder for a worker, which takes no lock, and so may change it only behind a {@link CommitFence}.
     *
     * @return null until a job has made the folder, or brought it up to this version
     */
    public static @Nullable Store openForWorker(
            DataFolder folder, Settings.DatabaseSettings settings, int connections) {
        FormatMarker marker = FormatMarker.read(folder);
        if (marker == null || !marker.isCurrent()) {
            return null;
        }
        Database database = Database.connectExternal(settings, connections);
        try {
            StoreSetup.requireMatchingDatabase(folder, marker, database);
            return new Store(folder, database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /**
     * Runs queries, whether or not a job is running, and closes the database again before the slow part of a command.
     *
     * @return their result, or null if nothing has been stored in the folder
     */
    public static <T> @Nullable T read(
            DataFolder folder, Settings.DatabaseSettings settings, Function<Store, T> queries) {
        FormatMarker marker = FormatMarker.read(folder);
        if (marker == null) {
            return null;
        }
        if (!marker.isCurrent()) {
            openForJob(folder, settings, 2).close();
        }
        boolean embedded = settings.url().isEmpty();
        if (embedded) {
            StoreSetup.requireDatabaseFile(folder);
        }
        for (int attempt = 1; ; attempt++) {
            try (Store store = new Store(
                    folder,
                    embedded ? EmbeddedDatabase.openForReading(folder) : Database.connectExternal(settings, 1))) {
                StoreSetup.requireMatchingDatabase(folder, marker, store.database);
                return queries.apply(store);
            } catch (DataAccessException e) {
                // The job that served the database may just have ended.
                if (attempt == MAX_READ_ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    public static boolean exists(DataFolder folder) {
        return FormatMarker.read(folder) != null;
    }

    /** Whether some process has the folder open for a job. If none has, a job that looks started was killed. */
    public boolean hasLiveJob() {
        return ProcessLock.isHeld(folder.runLock());
    }

    public DataFolder folder() {
        return folder;
    }

    public DataSource dataSource() {
        return database.dataSource();
    }

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    public Runs runs() {
        return new Runs(jdbc);
    }

    public SourceFiles files() {
        return new SourceFiles(jdbc);
    }

    public ListedSegments segments() {
        return new ListedSegments(jdbc, folder);
    }

    /** The first period whose call detail has not been purged. */
    public YearMonth firstKeptPeriod() {
        return Days.yearMonth(
                Objects.requireNonNull(jdbc.queryForObject("SELECT kept_from_period FROM store", Integer.class)));
    }

    public void advanceFirstKeptPeriod(YearMonth period) {
        jdbc.update("UPDATE store SET kept_from_period = GREATEST(kept_from_period, ?)", Days.monthOf(period));
    }

    public OutcomeCounts outcomes() {
        return new OutcomeCounts(jdbc);
    }

    public AuditLog audit() {
        return new AuditLog(jdbc);
    }

    /** Forgets the files, segments and counts of a run that will never be stored. */
    public void discardRun(long runId) {
        segments().discardRun(runId);
        outcomes().discardRun(runId);
        files().discardRun(runId);
        checkedRanges().discardRun(runId);
    }

    /** The id that the folder and its database share. */
    public String id() {
        return Objects.requireNonNull(FormatMarker.read(folder)).storeId();
    }

    public PartitionClaims claims() {
        return new PartitionClaims(jdbc);
    }

    public WorkerRegistry workers() {
        return new WorkerRegistry(jdbc);
    }

    public CheckedBucketRanges checkedRanges() {
        return new CheckedBucketRanges(jdbc);
    }

    public PeriodBills bills() {
        return new PeriodBills(jdbc, folder, database.isExternal());
    }

    public JobHistory jobs() {
        return new JobHistory(jdbc);
    }

    /** Makes some changes all at once, and syncs them, so that what depends on them may then be done or reported. */
    public void commitDurably(Runnable changes) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> changes.run());
        database.sync();
    }

    /** For a command that is refused before it starts, and so should leave nothing behind. */
    public void removeOnCloseIfNew() {
        removeOnClose = true;
    }

    @Override
    public void close() {
        database.close();
    }
}
