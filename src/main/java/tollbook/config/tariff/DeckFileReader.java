package tollbook.config.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.input.FileLocation;
import tollbook.common.input.GivenValue;
import tollbook.common.input.TableFile;

/** Reads a deck's file, as a supplier lays it out, into a {@link DeckTable}. */
final class DeckFileReader implements CsvTable.FreeLayout {
    /** Ranges could otherwise make a small file fill the memory. */
    private static final int MAX_PREFIXES = 5_000_000;

    private static final Pattern TOTAL = Pattern.compile("(?i)#.*|(totals?|count|number of|end of)\\b\\D*[\\d,. $]*");

    private final ConfigFolder folder;
    private final String location;
    private final CsvTable table;
    private final boolean isNational;
    private final DeckNotes notes = new DeckNotes();
    /** The rows wait for the end of the file, as a footer may give their dates. */
    private final List<PendingRow> rows = new ArrayList<>();

    private @Nullable Readers readers;

    private record Readers(DeckCodes codes, DeckLineReader lines, List<ConfigValue> columns, ConfigValue currentRow) {}

    private record PendingRow(
            DeckCodes.Cells cells, DeckLine line, @Nullable DeckPrice previousPrice) {}

    /** @param isPresent false if there is no such file, or it is empty */
    record Result(DeckTable table, boolean isPresent) {}

    private DeckFileReader(ConfigFolder folder, TableFile file, boolean isNational) {
        this.folder = folder;
        location = folder.origin(file.name(), 0).file();
        this.isNational = isNational;
        table = new CsvTable(folder, file);
    }

    /** Reads the file, unless it has been read from this folder already. */
    static Result read(ConfigFolder folder, String path, boolean isNational) {
        return folder.once(List.of(path, isNational), Result.class, () -> {
            DeckFileReader reader = new DeckFileReader(folder, TableFile.at(path), isNational);
            boolean isPresent = reader.table.read(reader) != CsvTable.ReadResult.ABSENT;
            return new Result(reader.build(), isPresent);
        });
    }

    @Override
    public int score(List<String> cells) {
        return DeckHeader.score(cells);
    }

    @Override
    public String sampleHeader() {
        return "prefix,rate";
    }

    @Override
    public boolean start(List<ConfigValue> columns, List<ConfigValue> titleLines) {
        notes.readTitle(titleLines);
        // A column that no header has is always blank, and reports at the current line.
        ConfigValue blank = table.optionalColumn("");
        DeckHeader header = new DeckHeader(columns, blank);
        readers = new Readers(
                new DeckCodes(header, isNational), new DeckLineReader(header, notes.isDayFirst()), columns, blank);
        return header.isUsable();
    }

    @Override
    public void readRow() {
        Readers row = Objects.requireNonNull(readers);
        boolean mayBeNote = !row.codes.hasCode() || !row.lines.startsWithPrice();
        if (mayBeNote && isNote(row)) {
            readNote(row);
            return;
        }
        DeckLine line = row.lines.read(table.line(), row.currentRow);
        rows.add(new PendingRow(row.codes.cells(), line, row.lines.readPreviousPrice(line)));
    }

    private void readNote(Readers row) {
        List<String> cells = row.columns.stream().map(ConfigValue::text).toList();
        if (score(cells) < FULL_SCORE) {
            notes.read(table.wholeRow());
        } else if (!cells.equals(row.columns.stream().map(ConfigValue::name).toList())) {
            table.fault("another table starts here, with other columns; give it a file of its own, or remove it");
        }
    }

    private boolean isNote(Readers row) {
        String text = table.wholeRow().text();
        if (TOTAL.matcher(text).matches() && !(row.codes.hasCode() && row.lines.hasPrice())) {
            return true;
        }
        // A label with its value, such as "Increments: 30/6", may put digits in any column.
        return (!row.codes.hasCode() && !row.lines.hasPrice()) || text.matches("[A-Za-z][A-Za-z ]*: \\S+");
    }

    private DeckTable build() {
        Readers read = readers;
        if (read == null || rows.isEmpty()) {
            return DeckTable.empty();
        }
        int withoutIncrements = rows.stream()
                .filter(row -> row.line.lacksIncrements()
                        || (row.previousPrice != null && row.previousPrice.increments() == null))
                .mapToInt(row -> row.line.number())
                .findFirst()
                .orElse(0);
        Rate.Increments increments = withoutIncrements == 0 ? null : termFor(notes.increments, withoutIncrements);
        DeckTable deck = new DeckTable(
                rows.size(),
                read.lines.prices,
                increments,
                increments == null ? withoutIncrements : 0,
                notes.lastDay.valueOr(DeckLine.NO_LAST_DAY));
        for (PendingRow row : rows) {
            DeckLine line = withDatesOfNotes(row.line);
            readKeys(read.codes, row, key -> add(deck, key, line));
            if (deck.entries.size() > MAX_PREFIXES) {
                placeOf(line.number())
                        .fault("the deck has over 5,000,000 prefixes; use shorter ones in place of ranges");
                return deck;
            }
        }
        deck.warnOfRowsThatDoNotResume(this::placeOf);
        for (PendingRow row : rows) {
            if (row.previousPrice != null) {
                addPrevious(deck, read.codes, row, row.previousPrice);
            }
        }
        return deck;
    }

    private void addPrevious(DeckTable deck, DeckCodes codes, PendingRow row, DeckPrice price) {
        DeckLine line = withDatesOfNotes(row.line);
        readKeys(codes, row, key -> {
            if (line.firstDay() != DeckLine.NO_FIRST_DAY && !deck.hasLineBefore(key, line)) {
                add(deck, key, line.earlierAt(price));
            }
        });
    }

    private void readKeys(DeckCodes codes, PendingRow row, LongConsumer keys) {
        ConfigValue cell = new GivenValue(codes.name(), row.cells.code(), originOf(row.line.number()), folder.faults());
        codes.readKeys(row.cells, cell, keys);
    }

    private void add(DeckTable deck, long key, DeckLine line) {
        if (line.international() == null
                && (line.interstate() != null || line.intrastate() != null)
                && !DeckPrefixes.isNorthAmerican(key)) {
            placeOf(line.number())
                    .fault(
                            "prefix " + DeckPrefixes.format(key) + " lacks the country code 1, so its interstate and"
                                    + " intrastate rates can never match; name the column NPANXX, or add national_prefixes: true");
        }
        deck.add(key, line, this::placeOf);
    }

    private DeckLine withDatesOfNotes(DeckLine line) {
        Integer first = line.firstDay() == DeckLine.NO_FIRST_DAY ? termFor(notes.firstDay, line.number()) : null;
        Integer last = line.lastDay() == DeckLine.NO_LAST_DAY ? termFor(notes.lastDay, line.number()) : null;
        if (first == null && last == null) {
            return line;
        }
        DeckLine dated = line.during(first == null ? line.firstDay() : first, last == null ? line.lastDay() : last);
        if (dated.lastDay() < dated.firstDay()) {
            placeOf(line.number())
                    .fault("with the deck's own dates, the row ends before it takes effect; correct one date");
        }
        return dated;
    }

    private <T> @Nullable T termFor(DeckNotes.Term<T> term, int line) {
        return term.forRow(
                line, rows.get(0).line.number(), rows.get(rows.size() - 1).line.number());
    }

    private FileLocation originOf(int line) {
        return new FileLocation(location, line);
    }

    private ConfigValue placeOf(int line) {
        return new GivenValue("the row", "", originOf(line), folder.faults());
    }
}
