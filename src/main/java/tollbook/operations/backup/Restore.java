package tollbook.operations.backup;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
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
import tollbook.store.Housekeeping;
import tollbook.store.Store;
import tollbook.store.StoreTransfer;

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
        StoreTransfer.requireEmpty(folder);
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            StoreTransfer transfer = StoreTransfer.fromFormatMarker(
                    open(zip, Backup.MARKER_ENTRY).readAllBytes(), backup);
            boolean withConfig = !Files.exists(configFolder);
            if (withConfig) {
                extractConfiguration(zip, configFolder);
            }
            transfer.restoreInto(folder, new StoreTransfer.Source() {
                @Override
                public void extractFiles() throws IOException {
                    extract(zip, Backup.DATA_PREFIX, folder.root());
                }

                @Override
                public Settings.DatabaseSettings databaseSettings() {
                    return databaseOf.apply(configFolder);
                }

                @Override
                public InputStream openTables() throws IOException {
                    return open(zip, Backup.TABLES_ENTRY);
                }
            });
            return withConfig;
        } catch (ZipException | EOFException e) {
            throw new UsageException(backup + " is not a whole backup: " + e.getMessage() + ". Use another copy.");
        } catch (IOException e) {
            throw new UsageException(
                    String.valueOf(StorageException.reading(backup, e).getMessage()));
        }
    }

    /** Completes a restore once the new store is open: publishes each period's invoice lines, and logs the restore. */
    public static void finish(Store store, Path backup, String user) {
        store.bills().all().values().forEach(bill -> Housekeeping.publishToInvoicesFolder(bill, store.folder()));
        store.commitDurably(() -> store.audit().add(user, "restore", "from " + backup.toAbsolutePath(), ""));
    }

    /** The folder appears whole or not at all, because a second attempt would take half of one for the operator's own. */
    private static void extractConfiguration(ZipFile zip, Path configFolder) throws IOException {
        Path folder = configFolder.toAbsolutePath().normalize();
        Path partial = folder.resolveSibling("." + folder.getFileName() + "-" + UUID.randomUUID() + ".partial");
        try {
            extract(zip, Backup.CONFIG_PREFIX, partial);
            if (Files.exists(partial)) {
                DurableFiles.rename(partial, folder);
            }
        } finally {
            deleteTree(partial);
        }
    }

    private static void deleteTree(Path path) {
        DurableFiles.list(path).forEach(Restore::deleteTree);
        DurableFiles.delete(path);
    }

    private static void extract(ZipFile zip, String prefix, Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        for (String name : zip.stream()
                .map(ZipEntry::getName)
                .filter(entry -> entry.startsWith(prefix))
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
