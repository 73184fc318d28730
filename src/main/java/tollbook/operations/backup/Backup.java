package tollbook.operations.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.store.DataFolder;
import tollbook.store.Store;
import tollbook.store.StoreTransfer;

/**
 * Writes a backup, which is one zip archive. The archive's own checksums cover every entry.
 *
 * <ul>
 *   <li>{@code format}: the data folder's format marker.
 *   <li>{@code database}: the rows of the database's tables.
 *   <li>{@code data/}: the files that the database lists.
 *   <li>{@code config/}: the {@link ConfigurationFiles}. A link is stored as the file that it leads to.
 * </ul>
 */
public final class Backup {
    static final String MARKER_ENTRY = "format";
    static final String TABLES_ENTRY = "database";
    static final String DATA_PREFIX = "data/";
    static final String CONFIG_PREFIX = "config/";

    private Backup() {}

    /**
     * Writes the backup. The store must be open for a job, so that nothing changes meanwhile.
     *
     * @return the number of data and configuration files in the backup
     */
    public static int write(Store store, Path configFolder, Path file) {
        DataFolder folder = store.folder();
        Map<String, Path> entries = new TreeMap<>();
        StoreTransfer.listedFiles(store)
                .forEach(listed -> entries.put(DATA_PREFIX + folder.root().relativize(listed), listed));
        ConfigurationFiles.in(configFolder, folder.root())
                .forEach(name -> entries.put(CONFIG_PREFIX + name, configFolder.resolve(name)));
        DurableFiles.createParentFolder(file);
        DurableFiles.writeDurably(
                file,
                /* ownerOnly= */ true,
                channel -> {
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 18));
                    zip.putNextEntry(new ZipEntry(MARKER_ENTRY));
                    StoreTransfer.writeFormatMarker(store, zip);
                    zip.putNextEntry(new ZipEntry(TABLES_ENTRY));
                    StoreTransfer.writeTables(store, zip);
                    for (Map.Entry<String, Path> entry : entries.entrySet()) {
                        add(zip, entry.getKey(), entry.getValue());
                    }
                    zip.finish();
                    zip.flush();
                });
        return entries.size();
    }

    private static void add(ZipOutputStream zip, String name, Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw StorageException.damaged(file, "it is missing or cannot be read");
        }
        // Segments are already packed. Deflating them would take ten times as long and save little.
        zip.setLevel(name.endsWith(".seg") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(file, zip);
    }
}
