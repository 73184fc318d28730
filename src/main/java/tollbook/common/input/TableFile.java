package tollbook.common.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import java.util.stream.Stream;

import java.io.IOException;

/**
 * The file that holds a table.
 *
 * @param name its path in the folder
 * @param sheet the workbook's sheet, or "" to find it
 * @param digestName the name under which it counts in the folder's digests. For lines.xlsx that is lines.csv.
 */
public record TableFile(String name, String sheet, String digestName) {
    private static final String CSV = ".csv";
    private static final String XLSX = ".xlsx";
    private static final String XLS = ".xls";

    /** Reads the table from a sheet. */
    @FunctionalInterface
    interface SheetParser<T> {
        T parse(TableSheet sheet) throws IOException;
    }

    /** The file at a path, such as decks/a.csv or decks/a.xlsx. A sheet may follow, as in decks/a.xlsx#Rates. */
    public static TableFile at(String path) {
        int mark = path.toLowerCase(Locale.ROOT).indexOf(XLSX + "#");
        String name = mark < 0 ? path : path.substring(0, mark + XLSX.length());
        return new TableFile(name, mark < 0 ? "" : path.substring(name.length() + 1), name);
    }

    /** The name of the workbook that may stand in place of a table's CSV file. */
    public static String workbookFor(String csvName) {
        return withSuffix(csvName, XLSX);
    }

    /** The file of a table such as lines.csv, which may be lines.xlsx. Both at once are a fault. */
    static TableFile of(ConfigFolder folder, String csvName) {
        String workbook = workbookFor(csvName);
        if (!folder.exists(csvName)) {
            String name = Stream.of(workbook, withSuffix(csvName, XLS))
                    .filter(folder::exists)
                    .findFirst()
                    .orElse(csvName);
            return new TableFile(name, "", csvName);
        }
        if (!workbook.equals(csvName) && folder.exists(workbook)) {
            folder.faults().add(folder.origin(workbook, 0), csvName + " is a file for the same table; remove one");
        }
        return at(csvName);
    }

    /** Whether a file's name is that of a table. Excel keeps a file ~$a.xlsx while a.xlsx is open. */
    public static boolean isTableName(String name) {
        return name.matches("(?i)(?!\\.|~\\$).*\\.(csv|xlsx?)");
    }

    boolean isWorkbook() {
        return name.toLowerCase(Locale.ROOT).endsWith(XLSX);
    }

    /** Returns null if the file is absent, or if it is unreadable, which also adds a fault. */
    <T> @Nullable T read(ConfigFolder folder, TableSheet.HeaderSearch search, SheetParser<T> parser) {
        return folder.readTable(this, bytes -> {
            if (!isWorkbook()) {
                return folder.decode(name, bytes, text -> parser.parse(TableSheet.Text.of(text)));
            }
            // A workbook's strings are held in memory while its rows are read.
            long maxBytes = Math.min(Workbook.MAX_UNPACKED_BYTES, Runtime.getRuntime().maxMemory() / 2);
            try (Workbook book = new Workbook(bytes.readAllBytes(), maxBytes)) {
                return parser.parse(
                        book.sheet(sheet, search, warning -> folder.faults().warn(folder.origin(name, 0), warning)));
            }
        });
    }

    private static String withSuffix(String csvName, String suffix) {
        return csvName.endsWith(CSV) ? csvName.substring(0, csvName.length() - CSV.length()) + suffix : csvName;
    }
}
