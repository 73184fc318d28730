package tollbook.config.importing;

import tollbook.common.input.TableFile;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import tollbook.common.UsageException;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.CsvTable;
import tollbook.common.input.DecodingReader;
import tollbook.common.input.SpellingHints;

/** A file being imported, with counts of what happened to its rows. */
public final class ImportedFile {
    private static final int HEAD_CHARACTERS = 32 * 1024;
    private static final int MAX_FAULTS_IN_REFUSAL = 10;

    private final Path path;
    private final String name;
    private final ConfigFaults faults = new ConfigFaults();
    private final ConfigFolder folder;
    private final String head;
    private final NumberingFileKind kind;
    private final Map<RowOutcome, Integer> counts = new EnumMap<>(RowOutcome.class);
    private int line;

    /** Opens a file and detects its kind, or throws a {@link UsageException}. */
    ImportedFile(Path path) {
        this.path = path;
        name = path.toString();
        folder = new ConfigFolder(Path.of(""), faults);
        if (!Files.isRegularFile(path)) {
            throw new UsageException("There is no file " + path + ". Name each file to import. Nothing was changed.");
        }
        String start = folder.parse(name, text -> DecodingReader.readUpTo(text, HEAD_CHARACTERS));
        NumberingFileKind found = start == null ? null : NumberingFileKind.of(start);
        if (start == null || found == null) {
            throw refusal("it is not NANPA's area code report (with an NPA_ID column), its central office codes"
                    + " (with an NPA-NXX column), or LERG 6 or 8 in fixed columns");
        }
        head = start;
        kind = found;
    }

    public Path path() {
        return path;
    }

    public NumberingFileKind kind() {
        return kind;
    }

    /** The number of rows with each outcome. Every row that is not blank is counted once. */
    public Map<RowOutcome, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** What is wrong with each bad row, with its file and line. */
    public List<String> faults() {
        return faults.faults();
    }

    String head() {
        return head;
    }

    CsvTable table() {
        return new CsvTable(folder, TableFile.at(name));
    }

    void count(RowOutcome outcome, int rows) {
        if (rows > 0) {
            counts.merge(outcome, rows, Integer::sum);
        }
    }

    /** Passes each line that is not blank to the reader, after skipping the first {@code skippedLines} lines. */
    void forEachLine(int skippedLines, Function<String, RowOutcome> reader) {
        if (!Objects.requireNonNullElse(folder.parse(name, text -> readLines(text, skippedLines, reader)), false)) {
            throw unreadableRefusal();
        }
    }

    /** Records a fault in a field of the current line, and returns {@link RowOutcome#BAD}. */
    RowOutcome rejectRow(String field, String found, String expected) {
        return rejectRow(field + (found.isEmpty() ? " is missing" : " is " + SpellingHints.quote(found))
                + "; it must be " + expected);
    }

    RowOutcome rejectRow(String fault) {
        faults.add(folder.origin(name, line), fault);
        return RowOutcome.BAD;
    }

    UsageException unreadableRefusal() {
        return refusal("it cannot be read to its end as " + kind.label);
    }

    UsageException refusal(String reason) {
        StringBuilder message = new StringBuilder("Cannot import " + path + ": " + reason + ". Nothing was changed.");
        faults().stream()
                .limit(MAX_FAULTS_IN_REFUSAL)
                .forEach(fault -> message.append('\n').append(fault));
        return new UsageException(message.toString());
    }

    private boolean readLines(Reader text, int skippedLines, Function<String, RowOutcome> reader) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        for (String next = lines.readLine(); next != null; next = lines.readLine()) {
            if (++line > skippedLines && !isBlank(next)) {
                RowOutcome outcome = reader.apply(next);
                count(outcome, 1);
                if (outcome == RowOutcome.BAD && faults.isFull(name)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Treats separators and control characters as blank: a spreadsheet saves an empty row as commas, and old files end
     * in a Ctrl-Z.
     */
    private static boolean isBlank(String line) {
        return line.chars().allMatch(c -> c <= ' ' || c == ',' || c == ';');
    }
}
