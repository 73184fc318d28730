package tollbook.operations.backup;

import tollbook.common.input.TableFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.config.Configuration;

/**
 * Finds the configuration's files for a backup: every file that loading it reads, wherever a link leads, and the other CSV, Excel, YAML and JSON files in its folder.
 */
final class ConfigurationFiles {
    private static final String TARIFFS = "tariffs";

    private final Path folder;
    private final Path dataFolder;
    private final SortedSet<Path> files = new TreeSet<>();

    private ConfigurationFiles(Path folder, Path dataFolder) {
        this.folder = folder;
        this.dataFolder = dataFolder.toAbsolutePath().normalize();
    }

    /** The files' paths within the folder. Throws a usage error if one of them cannot be read. */
    static SortedSet<Path> in(Path folder, Path dataFolder) {
        ConfigurationFiles found = new ConfigurationFiles(folder, dataFolder);
        found.addFilesRead();
        found.addTablesAndSettings(folder);
        for (Path entry : DurableFiles.list(folder)) {
            String name = entry.getFileName().toString();
            if (!Files.exists(entry) && name.matches("tariffs|formats|[^.].*\\.yml")) {
                found.add(entry);
            }
        }
        return found.files;
    }

    private void addFilesRead() {
        ConfigFolder read = new ConfigFolder(folder, new ConfigFaults());
        try {
            Configuration.load(read);
        } catch (UsageException faults) {
            // A faulty configuration is backed up too. But a faulty tariff may not have named its decks.
            addEveryFile(folder.resolve(TARIFFS), new HashSet<>());
        }
        read.namesFound().forEach(name -> add(folder.resolve(name)));
    }

    private void addTablesAndSettings(Path within) {
        for (Path path : DurableFiles.list(within)) {
            String name = path.getFileName().toString();
            if (Files.isRegularFile(path) && (TableFile.isTableName(name) || name.matches("(?i)[^.].*\\.(ya?ml|json)"))) {
                add(path);
            } else if (!name.startsWith(".") && !Files.isSymbolicLink(path) && !isDataFolder(path)) {
                addTablesAndSettings(path);
            }
        }
    }

    /** @param above the real paths of the folders that lead here, so that a link back to one is not followed */
    private void addEveryFile(Path path, Set<Path> above) {
        if (Files.isRegularFile(path)) {
            add(path);
        } else if (Files.isDirectory(path) && !isDataFolder(path)) {
            Path real = realPathOf(path);
            if (above.stream().noneMatch(parent -> parent.startsWith(real))) {
                above.add(real);
                DurableFiles.list(path).stream()
                        .filter(entry -> !entry.getFileName().toString().equals(".git"))
                        .forEach(entry -> addEveryFile(entry, above));
                above.remove(real);
            }
        }
    }

    private boolean isDataFolder(Path path) {
        return path.toAbsolutePath().normalize().equals(dataFolder);
    }

    private void add(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            String cause = Files.exists(file) ? "cannot be read as a file" : "is a link to nothing";
            throw new UsageException("No backup was made, because the configuration's " + file + " " + cause
                    + ". Mend it or remove it.");
        }
        files.add(folder.relativize(file).normalize());
    }

    private static Path realPathOf(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw StorageException.reading(path, e);
        }
    }
}
