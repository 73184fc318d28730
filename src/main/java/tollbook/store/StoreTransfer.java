package tollbook.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.stream.IntStream;
import tollbook.common.DurableFiles;
import tollbook.common.UsageException;
import tollbook.config.Settings;

/**
 * The store's side of backup and restore. The static methods give what a backup must hold: the format marker, the
 * tables and the listed files. An instance creates a store from those.
 */
public final class StoreTransfer {
    private static final int CONNECTIONS = 2;

    private final FormatMarker marker;

    /** The rest of a backup. A restore calls these methods in the order in which they are declared. */
    public interface Source {
        /** Puts the backup's data files into the data folder. */
        void extractFiles() throws IOException;

        Settings.DatabaseSettings databaseSettings();

        /** Opens what {@link #writeTables} wrote. Reading the stream to its end must fail if it is damaged. */
        InputStream openTables() throws IOException;
    }

    private StoreTransfer(FormatMarker marker) {
        this.marker = marker;
    }

    public static void writeFormatMarker(Store store, OutputStream out) throws IOException {
        Files.copy(store.folder().formatMarker(), out);
    }

    /** Writes the rows of the tables, and leaves the stream open. */
    public static void writeTables(Store store, OutputStream out) throws IOException {
        DataOutputStream tables = new DataOutputStream(new BufferedOutputStream(out));
        new TableDump(store.dataSource(), FormatMarker.VERSION).write(tables);
        tables.flush();
    }

    /** The segments, dictionaries and invoice lines that the database lists. */
    public static SortedSet<Path> listedFiles(Store store) {
        return Housekeeping.listedFiles(store);
    }

    /** Throws a usage error unless the folder is missing, empty, or left by an interrupted creation or restore. */
    public static void requireEmpty(DataFolder folder) {
        if (!DurableFiles.list(folder.root()).isEmpty() && !Files.exists(folder.creationFlag())) {
            throw new UsageException("The data folder " + folder.root()
                    + " is not empty. Name a new one with --data; a restore replaces nothing.");
        }
    }

    /** Reads a backup's format marker, and refuses a format that is newer than this program's. */
    public static StoreTransfer fromFormatMarker(byte[] marker, Path backup) {
        return new StoreTransfer(FormatMarker.parse(new String(marker, StandardCharsets.ISO_8859_1), backup));
    }

    /** Creates the store. The format marker is written last, so a half-restored folder is never taken for a store. */
    public void restoreInto(DataFolder folder, Source source) throws IOException {
        DurableFiles.createFolder(folder.root());
        try (ProcessLock lock = Store.acquireRunLock(folder)) {
            StoreSetup.beginCreation(folder);
            source.extractFiles();
            loadDatabase(folder, source);
            new FormatMarker(FormatMarker.VERSION, marker.storeId()).write(folder);
            DurableFiles.delete(folder.creationFlag());
        }
    }

    /** Loads the rows into the schema of the backup's version, and then migrates that to the current version. */
    private void loadDatabase(DataFolder folder, Source source) throws IOException {
        Settings.DatabaseSettings settings = source.databaseSettings();
        // Reading the tables through once finds any damage before the database is touched.
        try (InputStream tables = source.openTables()) {
            tables.transferTo(OutputStream.nullOutputStream());
        }
        try (Database database = settings.url().isEmpty()
                        ? EmbeddedDatabase.openForJob(folder, CONNECTIONS)
                        : Database.connectExternal(settings, CONNECTIONS);
                DataInputStream in = new DataInputStream(new BufferedInputStream(source.openTables()))) {
            requireNoOwnTables(database);
            EmptyDatabase.migrateBesideOtherTables(database.dataSource(), marker.version());
            TableDump tables = new TableDump(database.dataSource(), marker.version());
            Store store = new Store(folder, database);
            store.commitDurably(() -> loadTables(tables, in));
            tables.restartCounters();
            EmptyDatabase.migrate(database.dataSource());
            store.loadInvoiceRows();
            database.sync();
        }
    }

    private static void requireNoOwnTables(Database database) {
        for (String table : OwnTables.allIn(database.dataSource())) {
            if (table.equals(OwnTables.MIGRATION_HISTORY)
                    || IntStream.rangeClosed(1, FormatMarker.VERSION)
                            .anyMatch(version -> OwnTables.of(version).names().contains(table))) {
                throw new UsageException(
                        "The database in TOLLBOOK_DB_URL or tollbook.yml is not empty: it has the table " + table
                                + ", whose name Tollbook needs. Name a new one; a restore replaces nothing.");
            }
        }
    }

    private static void loadTables(TableDump tables, DataInputStream in) {
        try {
            tables.read(in);
        } catch (IOException e) {
            throw new UsageException("The backup's database is damaged: " + e.getMessage() + ". Use another copy.");
        }
    }
}
