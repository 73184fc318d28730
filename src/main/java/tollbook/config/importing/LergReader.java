package tollbook.config.importing;

import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.CellText;
import tollbook.common.input.DateText;
import tollbook.common.input.Digits;
import tollbook.config.numbering.Mileage;

/**
 * Reads the LERG's fixed-width files: LERG 6 lists prefixes, and LERG 8 lists rate centers. Columns are counted from 1,
 * as in the LERG's own layouts.
 */
final class LergReader {
    private static final Pattern LERG_6_ROW = Pattern.compile(".{32}[2-9]\\d{5}[A\\d].{40}");
    private static final Pattern LERG_8_ROW = Pattern.compile(".{32}[A-Z]{2}.{61}[ \\d]{9}\\d");
    private static final Pattern TWO_CAPITALS = Pattern.compile("[A-Z]{2}");
    private static final int LERG_6_COLUMNS = 130;
    private static final int LERG_8_COLUMNS = 105;

    private final ImportedFile file;
    private final SourceData sourceData;
    private final ImportOptions options;
    private final SourceData.Precedence current;

    LergReader(ImportedFile file, int fileIndex, SourceData sourceData, ImportOptions options) {
        this.file = file;
        this.sourceData = sourceData;
        this.options = options;
        current = new SourceData.Precedence(fileIndex, SourceData.Precedence.CURRENT);
    }

    static boolean looksLikeLerg6(String line) {
        return LERG_6_ROW.matcher(line).lookingAt();
    }

    static boolean looksLikeLerg8(String line) {
        return LERG_8_ROW.matcher(line).lookingAt();
    }

    void readPrefixes() {
        file.forEachLine(0, this::readPrefix);
    }

    void readRateCenters() {
        file.forEachLine(0, this::readRateCenter);
    }

    private RowOutcome readPrefix(String line) {
        long code = Digits.parse(field(line, 33, 38));
        String block = field(line, 39, 39);
        if (code < 200_000 || !(block.equals("A") || Digits.parse(block) >= 0)) {
            return file.rejectRow(
                    "the code in columns 33-39", field(line, 33, 39), "six digits and then A or a block's digit");
        }
        int prefix = (int) (block.equals("A") ? code : code * 10 + Digits.parse(block));
        // A row with no rate center may be short just because an editor trimmed its trailing spaces.
        String name = field(line, 80, 89);
        if (line.length() < LERG_6_COLUMNS && !name.isEmpty() && !SourceData.isNonGeographic(name)) {
            return rejectShortRow(line, LERG_6_COLUMNS);
        }
        return readRow(
                line,
                78,
                (exchange, precedence) ->
                        sourceData.addPrefix(file, prefix, precedence, disconnects(line) ? null : exchange));
    }

    private RowOutcome readRateCenter(String line) {
        return line.length() < LERG_8_COLUMNS
                ? rejectShortRow(line, LERG_8_COLUMNS)
                : readRow(line, 33, (exchange, precedence) -> readCoordinates(line, exchange, precedence));
    }

    private RowOutcome readCoordinates(String line, SourceRateCenter exchange, SourceData.Precedence precedence) {
        long lata = Digits.parse(field(line, 1, 5));
        long v = Digits.parse(field(line, 96, 100));
        long h = Digits.parse(field(line, 101, 105));
        if (field(line, 96, 105).isEmpty() || (v == 0 && h == 0)) {
            return RowOutcome.NO_PLACE;
        }
        if (lata < 100) {
            return file.rejectRow("the LATA in columns 1-5", field(line, 1, 5), "three or five digits");
        }
        if (Math.min(v, h) < 0 || Math.max(v, h) > Mileage.MAX_COORDINATE) {
            return file.rejectRow(
                    "V and H in columns 96-105", field(line, 96, 105), "two numbers of five digits, up to 20000");
        }
        SourceData.Coordinates coordinates =
                new SourceData.Coordinates(field(line, 46, 95), wholeLata((int) lata), (int) v, (int) h);
        return sourceData.coordinates.add(exchange, precedence, disconnects(line) ? null : coordinates)
                ? RowOutcome.USED
                : file.rejectRow(
                        exchange + " stands on an earlier line with another name, LATA or V and H; remove one");
    }

    /**
     * The three-digit LATA of a code. A five-digit code such as 25601 names a part of LATA 256, and calls between the
     * parts of a LATA are still intraLATA.
     */
    static int wholeLata(int lata) {
        return lata > 999 ? lata / 100 : lata;
    }

    /**
     * Reads the fields that both files have: a status, its date, a state and a rate center's short name. If the row is
     * to be used, {@code readRest} reads its other fields.
     */
    private RowOutcome readRow(
            String line, int stateColumn, BiFunction<SourceRateCenter, SourceData.Precedence, RowOutcome> readRest) {
        String status = field(line, 26, 26);
        String stateText = field(line, stateColumn, stateColumn + 1);
        String name = field(line, stateColumn + 2, stateColumn + 11);
        // Blank is a current row. E, M and D announce that it will be established, modified or disconnected.
        if (!"EMD".contains(status)) {
            return file.rejectRow("the status in column 26", status, "blank, E, M or D");
        }
        if (SourceData.isNonGeographic(name)) {
            return RowOutcome.NO_PLACE;
        }
        String state = NanpRegions.stateCode(stateText);
        if (state == null) {
            return TWO_CAPITALS.matcher(stateText).matches()
                    ? RowOutcome.ABROAD
                    : file.rejectRow("the state in column " + stateColumn, stateText, "two capitals, such as WV");
        }
        if (!options.includesState(state)) {
            return RowOutcome.OTHER_STATE;
        }
        if (status.isEmpty()) {
            return readRest.apply(sourceData.exchange(state, name), current);
        }
        LocalDate day = date(field(line, 27, 32));
        if (day == null) {
            return file.rejectRow(
                    "the date in columns 27-32", field(line, 27, 32), "a month, day and year, such as 113026");
        }
        return options.isInEffect(day)
                ? readRest.apply(
                        sourceData.exchange(state, name), new SourceData.Precedence(current.file(), day.toEpochDay()))
                : RowOutcome.PENDING;
    }

    private RowOutcome rejectShortRow(String line, int columns) {
        return file.rejectRow(
                "the row ends at column " + line.length() + " of at least " + columns + "; copy the file again");
    }

    private static boolean disconnects(String line) {
        return field(line, 26, 26).equals("D");
    }

    private static @Nullable LocalDate date(String text) {
        return text.length() < 6
                ? null
                : DateText.parse(text.substring(0, 2) + "/" + text.substring(2, 4) + "/" + text.substring(4));
    }

    private static String field(String line, int first, int last) {
        return CellText.clean(line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length())));
    }
}
