package tollbook.store;

import java.nio.file.Files;
import java.time.YearMonth;
import java.util.List;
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

/**
 * An open data folder and its database. Only one process at a time may open it for a job, and so change it. Any number
 * of processes may read it meanwhile.
 */
public final class Store implements AutoCloseable {
    /**
     * A reader takes the run lock for an instant to see whether a job is running. This is long enough to outwait that.
     */
    private static final long LOCK_TIMEOUT_MILLIS = 300;

    private static final int MAX_READ_ATTEMPTS = 3;

    private final DataFolder folder;
    private final Database database;
    private final JdbcTemplate jdbc;
    private final PlatformTransactionManager transactions;
    private boolean removeOnClose;

    Store(DataFolder folder, Database database) {
        this.folder = folder;
        this.database = database;
        jdbc = new JdbcTemplate(database.dataSource());
        transactions = new FaultPointTransactionManager(database.dataSource());
    }

    /**
     * Opens the folder for a job, creating or upgrading it if need be. Throws a usage error if another process has it
     * open for a job.
     */
    public static Store openForJob(DataFolder folder, Settings.DatabaseSettings settings, int connections) {
        boolean folderIsNew = !Files.exists(folder.root());
        DurableFiles.createFolder(folder.root());
        ProcessLock lock = acquireRunLock(folder);
        Database database = null;
        try {
            FormatMarker marker = FormatMarker.read(folder);
            boolean embedded = settings.url().isEmpty();
            // An older embedded database is migrated in a copy before it is opened; an external one, once connected.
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

    static ProcessLock acquireRunLock(DataFolder folder) {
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

    /**
     * Fills the table of invoice rows in an external database that was upgraded or restored. A damaged file of lines is
     * skipped, so that the folder still opens.
     */
    void loadInvoiceRows() {
        if (database.isExternal()) {
            bills().all().values().stream()
                    .filter(bill -> InvoiceRows.canLoad(bill.lines()))
                    .forEach(bill -> commitDurably(() -> InvoiceRows.replace(jdbc, bill)));
        }
    }

    /**
     * Opens the folder for a remote worker. A worker takes no lock, so it may change the store only while it holds a
     * {@link CommitFence}.
     *
     * @return null until a job has created the folder, or upgraded it to this version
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
     * Opens the store, runs some queries and closes it again, whether or not a job is running. Do slow work afterwards,
     * since a job cannot start while a reader has the embedded database open.
     *
     * @return the result of the queries, or null if nothing has been stored in the folder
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
                // The job that served the database may just have ended. The next attempt then opens the file itself.
                if (attempt == MAX_READ_ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    public static boolean exists(DataFolder folder) {
        return FormatMarker.read(folder) != null;
    }

    /**
     * Whether some process has the folder open for a job. If not, a job whose status says that it is running was
     * killed.
     */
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

    /** Marks segments as purged, and moves the first kept period forward. That period never moves back. */
    public void markPurged(List<ListedSegment> segments, YearMonth firstKeptPeriod) {
        segments.forEach(segments()::markPurged);
        bills().forgetEarlierOwedBefore(firstKeptPeriod);
        jdbc.update(
                "UPDATE store SET kept_from_period = GREATEST(kept_from_period, ?)",
                Days.epochMonthOf(firstKeptPeriod));
    }

    public AssemblyQueue assemblyQueue() {
        return new AssemblyQueue(jdbc);
    }

    public OutcomeCounts outcomes() {
        return new OutcomeCounts(jdbc);
    }

    public AuditLog audit() {
        return new AuditLog(jdbc);
    }

    /** Deletes from the database the files, segments and counts of a run that will never be stored. */
    public void discardRun(long runId) {
        segments().discardRun(runId);
        outcomes().discardRun(runId);
        files().discardRun(runId);
        comparedRanges().discardRun(runId);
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

    public ComparedRanges comparedRanges() {
        return new ComparedRanges(jdbc);
    }

    public PeriodBills bills() {
        return new PeriodBills(jdbc, folder, database.isExternal());
    }

    public BookTables books() {
        return new BookTables(jdbc, folder);
    }

    public JobHistory jobs() {
        return new JobHistory(jdbc);
    }

    /**
     * Makes changes in one transaction, and syncs them to disk. After that it is safe to report the changes, or to
     * delete the files that they unlisted.
     */
    public void commitDurably(Runnable changes) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> changes.run());
        database.sync();
    }

    /**
     * If opening created the store, has {@link #close} remove it again. A command that is refused before it starts
     * should leave nothing behind.
     */
    public void removeOnCloseIfNew() {
        removeOnClose = true;
    }

    @Override
    public void close() {
        database.close();
    }
}
