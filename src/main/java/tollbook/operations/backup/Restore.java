package tollbook.operations.backup;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.common.ZipEntries;
import tollbook.config.Settings;
import tollbook.store.DataFolder;
import tollbook.store.Database;
import tollbook.store.EmbeddedDatabase;
import tollbook.store.EmptyDatabase;
import tollbook.store.FormatMarker;
import tollbook.store.ProcessLock;
import tollbook.store.Store;
import tollbook.store.StoreSetup;
import tollbook.store.TableDump;

/** Creates a data folder and its database from a {@link Backup}, made by this version of Tollbook or an earlier one. */
public final class Restore {
    private Restore() {}

    /**
     * Restores a backup into a new or empty data folder. The configuration is restored too, unless its folder exists.
     *
     * @param databaseOf reads the database settings from the configuration folder, once that is in place
     * @return whether the configuration was restored
     */
    public static boolean from(
            Path backup, DataFolder folder, Path configFolder, Function<Path, Settings.DatabaseSettings> databaseOf) {
        if (!DurableFiles.list(folder.root()).isEmpty() && !Files.exists(folder.creationFlag())) {
            throw new UsageException("The data folder " + folder.root()
                    + " is not empty. Name a new one with --data; a restore replaces nothing.");
        }
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            FormatMarker marker = FormatMarker.parse(
                    new String(open(zip, Backup.MARKER_ENTRY).readAllBytes(), StandardCharsets.ISO_8859_1), backup);
            boolean withConfig = !Files.exists(configFolder);
            if (withConfig) {
                extract(zip, Backup.CONFIG_PREFIX, configFolder);
            }
            DurableFiles.createFolder(folder.root());
            try (ProcessLock lock = Store.acquireRunLock(folder)) {
                StoreSetup.beginCreation(folder);
                extract(zip, Backup.DATA_PREFIX, folder.root());
                loadDatabase(zip, marker, folder, databaseOf.apply(configFolder));
                new FormatMarker(FormatMarker.VERSION, marker.storeId()).write(folder);
                DurableFiles.delete(folder.creationFlag());
            }
            return withConfig;
        } catch (ZipException | EOFException e) {
            throw new UsageException(backup + " is not a whole backup: " + e.getMessage() + ". Use another copy.");
        } catch (IOException e) {
            throw new UsageException(
                    String.valueOf(StorageException.reading(backup, e).getMessage()));
        }
    }

    private static void loadDatabase(
            ZipFile zip, FormatMarker marker, DataFolder folder, Settings.DatabaseSettings settings)
            throws IOException {
        try (InputStream checked = open(zip, Backup.TABLES_ENTRY)) {
            checked.transferTo(OutputStream.nullOutputStream());
        }
        try (Database database = settings.url().isEmpty()
                        ? EmbeddedDatabase.openForJob(folder, 2)
                        : Database.connectExternal(settings, 2);
                DataInputStream in = new DataInputStream(new BufferedInputStream(open(zip, Backup.TABLES_ENTRY)))) {
            TableDump tables = new TableDump(database.dataSource());
            if (!tables.tables().isEmpty()) {
                throw new UsageException(
                        "The database in TOLLBOOK_DB_URL or tollbook.yml is not empty. Name a new one; a restore replaces nothing.");
            }
            EmptyDatabase.migrate(database.dataSource(), marker.version());
            Store store = new Store(folder, database);
            store.commitDurably(() -> loadTables(tables, in));
            tables.restartCounters();
            EmptyDatabase.migrate(database.dataSource());
            store.loadInvoiceRows();
            database.sync();
        }
    }

    private static void loadTables(TableDump tables, DataInputStream in) {
        try {
            tables.read(in);
        } catch (IOException e) {
            throw new UsageException("The backup's database is damaged: " + e.getMessage() + ". Use another copy.");
        }
    }

    private static void extract(ZipFile zip, String prefix, Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        for (String name : zip.stream()
                .map(ZipEntry::getName)
                .filter(one -> one.startsWith(prefix))
                .toList()) {
            Path file = root.resolve(name.substring(prefix.length())).normalize();
            if (!file.startsWith(root)) {
                throw new ZipException("it names a file outside its folder");
            }
            DurableFiles.createParentFolder(file);
            try (InputStream in = open(zip, name)) {
                DurableFiles.writeDurably(file, channel -> copy(in, Channels.newOutputStream(channel), name));
            }
        }
    }

    /**
     * Reports damage in the backup as such. It would otherwise be taken for a fault of the disk that is being written
     * to.
     */
    private static void copy(InputStream in, OutputStream out, String name) throws IOException {
        try {
            in.transferTo(out);
        } catch (ZipException e) {
            throw new UsageException(
                    "The backup is damaged in " + name + ": " + e.getMessage() + ". Use another copy.");
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no entry '" + name + "'");
        }
        return ZipEntries.openChecked(zip, entry);
    }
}
