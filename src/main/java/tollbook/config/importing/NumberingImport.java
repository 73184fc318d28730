package tollbook.config.importing;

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

/** New numbering tables, worked out in memory from a folder's tables and some sources, and then perhaps written. */
public final class NumberingImport {
    private final Path folder;
    private final List<ImportedFile> sources;
    private final ImportChanges changes = new ImportChanges();
    private final List<ResultTable> tables;

    /** A table as the import leaves it. */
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
        // Rate centers are written first: the old prefixes still find theirs if the second write never happens.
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

    /** Writes each table that the folder does not have as it should be, and says so as it goes. */
    public void write(Path out, Consumer<String> report) {
        DurableFiles.createFolder(out);
        try {
            boolean inPlace = Files.isDirectory(folder) && Files.isSameFile(out, folder);
            for (ResultTable table : tables) {
                if (!inPlace || table.counts.hasChanges()) {
                    report.accept(replace(out.resolve(table.name), table.content));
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
        Path backup = file;
        for (int number = 1; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        DurableFiles.writeDurably(backup, Files.readAllBytes(file));
        // A table that is a link stays one.
        DurableFiles.writeDurably(file.toRealPath(), content);
        return "Wrote " + file + ". The one before is " + backup + ".";
    }

    private static SourceData read(List<ImportedFile> sources, ImportOptions options) {
        SourceData sourceData = new SourceData();
        for (int place = 0; place < sources.size(); place++) {
            ImportedFile file = sources.get(place);
            switch (file.kind()) {
                case AREA_CODES -> new NanpaReader(file, place, sourceData, options).readAreaCodes();
                case OFFICE_CODES -> new NanpaReader(file, place, sourceData, options).readOfficeCodes();
                case LERG_6 -> new LergReader(file, place, sourceData, options).readPrefixes();
                case LERG_8 -> new LergReader(file, place, sourceData, options).readRateCenters();
            }
        }
        return sourceData;
    }
}
