package tollbook.config.importing;

import tollbook.common.input.TableFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tollbook.common.DurableFiles;
import tollbook.common.StorageException;
import tollbook.common.UsageException;
import tollbook.config.numbering.NumberingTableReader;
import tollbook.config.numbering.RateCenters;

/**
 * One import: merges source files into a folder's numbering tables. The constructor works out the new tables in memory,
 * so they can be previewed, and {@link #write} saves them.
 */
public final class NumberingImport {
    private final Path folder;
    private final List<ImportedFile> sources;
    private final ImportChanges changes = new ImportChanges();
    private final List<ResultTable> tables;

    /** A table's content after the import, with counts of its rows. */
    public static final class ResultTable {
        public final String name;
        public final ImportChanges.RowCounts counts;
        private final byte[] content;

        private ResultTable(String name, ImportChanges.RowCounts counts, byte[] content) {
            this.name = name;
            this.counts = counts;
            this.content = content;
        }
    }

    /** Reads everything and writes nothing. Throws a {@link UsageException} for a file that cannot be used. */
    public NumberingImport(Path folder, List<Path> files, ImportOptions options) {
        this.folder = folder;
        sources = files.stream()
                .map(ImportedFile::new)
                .sorted(Comparator.comparing(ImportedFile::kind))
                .toList();
        EditableNumberingTables merged = EditableNumberingTables.read(folder);
        Map<String, EditableNumberingTables.CenterRow> oldCenters = new HashMap<>(merged.centers);
        Map<Integer, EditableNumberingTables.PrefixRow> oldPrefixes = new HashMap<>(merged.prefixes);
        NumberingMerger.merge(read(sources, options), merged, options, changes);
        if (merged.centers.size() > RateCenters.MAX_COUNT) {
            throw new UsageException(
                    "That would make over 60,000 rate centers. Choose some states with --state. Nothing was changed.");
        }
        // Rate centers are written first. If the second write fails, the old prefixes still name centers that exist.
        tables = List.of(
                new ResultTable(
                        RateCenters.FILE,
                        ImportChanges.RowCounts.between(oldCenters, merged.centers),
                        merged.centersCsv()),
                new ResultTable(
                        NumberingTableReader.FILE,
                        ImportChanges.RowCounts.between(oldPrefixes, merged.prefixes),
                        merged.prefixesCsv()));
    }

    public List<ImportedFile> sources() {
        return sources;
    }

    public ImportChanges changes() {
        return changes;
    }

    public List<ResultTable> tables() {
        return tables;
    }

    /**
     * Writes the tables to {@code out}, backing up each file that it replaces, and reports each write. If {@code out}
     * is the configuration folder itself, an unchanged table is not written.
     */
    public void write(Path out, Consumer<String> report) {
        DurableFiles.createFolder(out);
        try {
            boolean inPlace = Files.isDirectory(folder) && Files.isSameFile(out, folder);
            for (ResultTable table : tables) {
                if (!inPlace || table.counts.hasChanges()) {
                    report.accept(replace(out.resolve(table.name), table.content));
                    retireWorkbook(out.resolve(TableFile.workbookFor(table.name)), report);
                }
            }
        } catch (IOException e) {
            throw StorageException.writing(out, e);
        }
    }

    private static String replace(Path file, byte[] content) throws IOException {
        if (!Files.exists(file)) {
            DurableFiles.writeDurably(file, content);
            return "Wrote " + file + ".";
        }
        Path backup = backupFor(file);
        DurableFiles.writeDurably(backup, Files.readAllBytes(file));
        // Write to the real path, so that a table that is a symbolic link remains a link.
        DurableFiles.writeDurably(file.toRealPath(), content);
        return "Wrote " + file + ". The one before is " + backup + ".";
    }

    /** The table is now a CSV file, and two files for one table would be a fault. */
    private static void retireWorkbook(Path workbook, Consumer<String> report) throws IOException {
        if (Files.exists(workbook)) {
            report.accept("The workbook that it replaces is now " + Files.move(workbook, backupFor(workbook)) + ".");
        }
    }

    private static Path backupFor(Path file) {
        Path backup = file;
        for (int number = 1; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        return backup;
    }

    private static SourceData read(List<ImportedFile> sources, ImportOptions options) {
        SourceData sourceData = new SourceData();
        for (int fileIndex = 0; fileIndex < sources.size(); fileIndex++) {
            ImportedFile file = sources.get(fileIndex);
            switch (file.kind()) {
                case AREA_CODES -> new NanpaReader(file, fileIndex, sourceData, options).readAreaCodes();
                case OFFICE_CODES -> new NanpaReader(file, fileIndex, sourceData, options).readOfficeCodes();
                case LERG_6 -> new LergReader(file, fileIndex, sourceData, options).readPrefixes();
                case LERG_8 -> new LergReader(file, fileIndex, sourceData, options).readRateCenters();
            }
        }
        return sourceData;
    }
}
