package tollbook.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tollbook.numbering.NumberingTable;
import tollbook.numbering.RateCenters;
import tollbook.support.FileBytes;
import tollbook.support.StorageException;
import tollbook.support.UsageException;

/** New numbering tables, worked out in memory from a folder's tables and some sources, and then perhaps written. */
public final class NumberingImport {
    private final Path folder;
    private final List<ImportedFile> sources;
    private final Changes changes = new Changes();
    private final List<Table> tables;

    /** A table as the import leaves it. */
    public static final class Table {
        public final String name;
        public final Changes.Counts counts;
        private final byte[] content;

        private Table(String name, Changes.Counts counts, byte[] content) {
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
        Tables merged = Tables.read(folder);
        Map<String, Tables.Center> oldCenters = new HashMap<>(merged.centers);
        Map<Integer, Tables.Row> oldPrefixes = new HashMap<>(merged.prefixes);
        Merger.merge(read(sources, options), merged, options, changes);
        if (merged.centers.size() > RateCenters.MOST) {
            throw new UsageException(
                    "That would make over 60,000 rate centers. Choose some states with --state. Nothing was changed.");
        }
        // Rate centers are written first: the old prefixes still find theirs if the second write never happens.
        tables = List.of(
                new Table(RateCenters.FILE, Changes.Counts.between(oldCenters, merged.centers), merged.centersCsv()),
                new Table(
                        NumberingTable.FILE,
                        Changes.Counts.between(oldPrefixes, merged.prefixes),
                        merged.prefixesCsv()));
    }

    public List<ImportedFile> sources() {
        return sources;
    }

    public Changes changes() {
        return changes;
    }

    public List<Table> tables() {
        return tables;
    }

    /** Writes each table that the folder does not have as it should be, and says so as it goes. */
    public void write(Path out, Consumer<String> report) {
        FileBytes.createFolder(out);
        try {
            boolean inPlace = Files.isDirectory(folder) && Files.isSameFile(out, folder);
            for (Table table : tables) {
                if (!inPlace || table.counts.isAnyNew()) {
                    report.accept(replace(out.resolve(table.name), table.content));
                }
            }
        } catch (IOException e) {
            throw StorageException.writing(out, e);
        }
    }

    private static String replace(Path file, byte[] content) throws IOException {
        if (!Files.exists(file)) {
            FileBytes.writeDurably(file, content);
            return "Wrote " + file + ".";
        }
        Path backup = file;
        for (int number = 1; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        FileBytes.writeDurably(backup, Files.readAllBytes(file));
        // A table that is a link stays one.
        FileBytes.writeDurably(file.toRealPath(), content);
        return "Wrote " + file + ". The one before is " + backup + ".";
    }

    private static Facts read(List<ImportedFile> sources, ImportOptions options) {
        Facts facts = new Facts();
        for (int place = 0; place < sources.size(); place++) {
            ImportedFile file = sources.get(place);
            switch (file.kind()) {
                case AREA_CODES -> new NanpaReader(file, place, facts, options).readAreaCodes();
                case OFFICE_CODES -> new NanpaReader(file, place, facts, options).readOfficeCodes();
                case LERG_6 -> new LergReader(file, place, facts, options).readPrefixes();
                case LERG_8 -> new LergReader(file, place, facts, options).readRateCenters();
            }
        }
        return facts;
    }
}
