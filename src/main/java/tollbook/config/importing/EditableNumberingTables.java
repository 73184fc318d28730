package tollbook.config.importing;

import tollbook.common.input.AnyCaseIds;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.ByteSink;
import tollbook.common.CsvCells;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.config.numbering.Mileage;
import tollbook.config.numbering.NumberingTableReader;
import tollbook.config.numbering.RateCenters;

/** The rows of rate-centers.csv and numbering.csv, for an import to change. Extra columns are preserved. */
final class EditableNumberingTables {
    final Map<String, CenterRow> centers = new LinkedHashMap<>();
    final NavigableMap<Integer, PrefixRow> prefixes = new TreeMap<>();

    private List<String> otherCenterColumns = List.of();
    private List<String> otherPrefixColumns = List.of();

    /** A row of rate-centers.csv, without its name. */
    record CenterRow(int lata, int v, int h, String zone, List<String> otherCells) {
        @Override
        public String toString() {
            return "LATA " + lata + " at " + v + "/" + h;
        }
    }

    /** A row of numbering.csv, without its prefix. {@code center} is "" if the row has no rate center. */
    record PrefixRow(String center, String state, String country, List<String> otherCells) {
        @Override
        public String toString() {
            return center.isEmpty() ? (state + " " + country).strip() : center;
        }
    }

    private EditableNumberingTables() {}

    /** Reads a folder's tables, which may be absent. Refuses tables with faults, as rewriting them could lose rows. */
    static EditableNumberingTables read(Path path) {
        ConfigFaults faults = new ConfigFaults();
        ConfigFolder folder = new ConfigFolder(path, faults);
        NumberingTableReader.read(folder, RateCenters.readWithoutPairs(folder));
        faults.throwIfAny();
        EditableNumberingTables tables = new EditableNumberingTables();
        tables.readCenters(new CsvTable(folder, RateCenters.FILE));
        tables.readPrefixes(new CsvTable(folder, NumberingTableReader.FILE));
        faults.throwIfAny();
        return tables;
    }

    /** The row that applies to a prefix: its own, or else that of the longest shorter prefix, or else null. */
    @Nullable
    PrefixRow rowFor(int prefix) {
        PrefixRow row = prefixes.get(prefix);
        if (row != null || prefix < 1000) {
            return row;
        }
        return rowFor(isBlock(prefix) ? prefix / 10 : prefix / 1000);
    }

    /** Whether a prefix has seven digits, and so names a block of a thousand numbers. */
    static boolean isBlock(int prefix) {
        return prefix >= 1_000_000;
    }

    byte[] centersCsv() {
        ByteSink out = new ByteSink(1024);
        putRow(out, List.of("rate_center", "lata", "v", "h", "time_zone"), otherCenterColumns);
        centers.forEach((name, center) -> putRow(
                out,
                List.of(
                        name,
                        Integer.toString(center.lata),
                        Integer.toString(center.v),
                        Integer.toString(center.h),
                        center.zone),
                padded(center.otherCells, otherCenterColumns)));
        return out.toArray();
    }

    byte[] prefixesCsv() {
        ByteSink out = new ByteSink(1024);
        putRow(out, List.of("prefix", "rate_center", "state", "country"), otherPrefixColumns);
        prefixes.forEach((prefix, row) -> putRow(
                out,
                List.of(prefix.toString(), row.center, row.state, row.country),
                padded(row.otherCells, otherPrefixColumns)));
        return out.toArray();
    }

    private void readCenters(CsvTable table) {
        ConfigValue name = table.column("rate_center");
        ConfigValue lata = table.column("lata");
        ConfigValue v = table.column("v");
        ConfigValue h = table.column("h");
        ConfigValue zone = table.column("time_zone");
        table.forEachRow(() -> centers.put(
                name.text(),
                new CenterRow(
                        lata.integer(1, Integer.MAX_VALUE),
                        v.integer(0, Mileage.MAX_COORDINATE),
                        h.integer(0, Mileage.MAX_COORDINATE),
                        zone.text(),
                        table.otherCells())));
        otherCenterColumns = table.otherColumns();
    }

    private void readPrefixes(CsvTable table) {
        ConfigValue prefix = table.column("prefix");
        ConfigValue center = table.column("rate_center").rewritten(new AnyCaseIds(centers.keySet())::spell);
        ConfigValue state = table.column("state");
        ConfigValue country = table.column("country");
        table.forEachRow(() -> prefixes.putIfAbsent(
                Integer.valueOf(NumberingTableReader.digitsOf(prefix)),
                new PrefixRow(
                        center.text(),
                        state.text().toUpperCase(Locale.ROOT),
                        country.text().toUpperCase(Locale.ROOT),
                        table.otherCells())));
        otherPrefixColumns = table.otherColumns();
    }

    /** A row that the import added has no cells for the operator's extra columns, so it gets blank cells. */
    private static List<String> padded(List<String> cells, List<String> columns) {
        return cells.isEmpty() ? Collections.nCopies(columns.size(), "") : cells;
    }

    private static void putRow(ByteSink out, List<String> cells, List<String> otherCells) {
        out.put(CsvCells.encodeCells(
                Stream.concat(cells.stream(), otherCells.stream()).toArray(String[]::new)));
        // Replace the last cell's comma with the end of the line.
        out.setSize(out.size() - 1);
        out.put('\n');
    }
}
