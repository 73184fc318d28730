package tollbook.cdr.parse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.cdr.call.Direction;
import tollbook.cdr.call.Fingerprints;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.TextColumn;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.FileSyntax;
import tollbook.common.Bytes;
import tollbook.common.Labels;
import tollbook.common.phone.NumberParser;
import tollbook.common.phone.PhoneNumber;

/**
 * Parses the cells of a block's records into the {@link CallBlock}, one column at a time. Not thread-safe.
 *
 * <p>Each loop is fast for the usual form of a value. A value that it cannot read is tried again more leniently, as
 * without surrounding spaces, and only if that fails is the record suspended. A record with several faults reports the
 * first.
 */
final class ColumnParser {
    private static final KeywordTable<CallService> SERVICES = new KeywordTable<>(Labels.byLabel(CallService.class));
    private static final KeywordTable<Direction> DIRECTIONS =
            new KeywordTable<>(Map.of("originating", Direction.ORIGINATING, "terminating", Direction.TERMINATING));
    /**
     * The first eight bytes of each direction, indexed by the low bit of its first letter ('t' is even, 'o' is odd).
     * Both words end in "ting", so two comparisons check all eleven bytes.
     */
    private static final long[] DIRECTION_WORDS = {
        Bytes.longAt(Bytes.utf8("terminat"), 0), Bytes.longAt(Bytes.utf8("originat"), 0)
    };

    private static final Direction[] DIRECTION_BY_BIT = {Direction.TERMINATING, Direction.ORIGINATING};
    private static final int TING = Bytes.intAt(Bytes.utf8("ting"), 0);

    /** The length of +1 and ten digits. */
    private static final int MAX_PLAIN_NUMBER_BYTES = 12;

    private final byte[] bytes;
    private final boolean isBaf;
    private final RecordMapper mapper;
    final CallTimingParser timing;
    private final DialPlanApplier dialPlanApplier;
    private final int[] nonEmptyRows = new int[CallBlock.MAX_ROWS];

    /** The rows whose calling or called number is not plainly ten digits. The dial plan passes over the others. */
    private final BitSet unusualRows = new BitSet(CallBlock.MAX_ROWS);

    private final ColumnCells callId;
    private final ColumnCells calling;
    private final ColumnCells called;
    private final ColumnCells service;
    private final ColumnCells billed;
    private final ColumnCells oli;
    private final ColumnCells direction;
    private final ColumnCells cic;
    private final ColumnCells trunk;
    private final ColumnCells lrn;
    private final PartParser parts;
    private final SupplierParser suppliers;

    ColumnParser(byte[] bytes, ParseSettings parseSettings, RecordMapper mapper) {
        this.bytes = bytes;
        isBaf = parseSettings.format().framing().syntax() == FileSyntax.BAF;
        this.mapper = mapper;
        timing = new CallTimingParser(bytes, parseSettings, mapper);
        dialPlanApplier = new DialPlanApplier(bytes, parseSettings, mapper);
        callId = mapper.cells(CallField.CALL_ID);
        calling = mapper.cells(CallField.CALLING);
        called = mapper.cells(CallField.CALLED);
        service = mapper.cells(CallField.SERVICE);
        billed = mapper.cells(CallField.BILLED);
        oli = mapper.cells(CallField.OLI);
        direction = mapper.cells(CallField.DIRECTION);
        cic = mapper.cells(CallField.CIC);
        trunk = mapper.cells(CallField.TRUNK);
        lrn = mapper.cells(CallField.LRN);
        parts = new PartParser(bytes, parseSettings, mapper, timing, dialPlanApplier);
        suppliers = new SupplierParser(bytes, parseSettings, mapper);
    }

    void parse(CallBlock block) {
        int rows = block.rows;
        timing.parse(block);
        unusualRows.clear();
        parseNumbers(calling, block.calling, rows);
        parseNumbers(called, block.called, rows);
        repairNonTenDigitNumbers(block);
        parseSparseNumbers(billed, block.billed, block);
        parseSparseNumbers(lrn, block.lrn, block);
        Arrays.fill(block.attributes, 0, rows, CallAttributes.DIRECT_RETAIL);
        parseServices(block);
        parseOli(block);
        parseDirectionAndCic(block);
        copyText(callId, block.callId, rows);
        block.callId.recodeAsUtf8();
        // Fingerprints are taken before the dial plan is applied. Otherwise a change to the dial plan would make a call
        // that was already billed look new.
        Fingerprints.compute(block);
        if (isBaf) {
            CountedDigits.dropCounts(called, block);
        }
        dialPlanApplier.applyToNumbers(block, unusualRows);
        if (dialPlanApplier.hasTrunkRules()) {
            dialPlanApplier.applyToTrunks(block);
        } else {
            copyText(trunk, block.trunk, rows);
        }
        block.trunk.recodeAsUtf8();
        parts.parse(block);
        suppliers.parse(block);
    }

    String textOf(CallField field, int row) {
        ColumnCells cells = mapper.cells(field);
        return cells.fieldIndex < 0
                ? ""
                : Bytes.decodeUtf8OrWindows1252(bytes, cells.trimmedStart(row), cells.trimmedEnd(row));
    }

    private void parseNumbers(ColumnCells cells, long[] numbers, int rows) {
        if (cells.fieldIndex < 0) {
            Arrays.fill(numbers, 0, rows, PhoneNumber.NONE);
            return;
        }
        for (int row = 0; row < rows; row++) {
            int start = cells.start(row);
            int end = cells.end(row);
            numbers[row] = NumberParser.parse(bytes, start, end);
            // Longer text can parse as ten digits and yet say more, as 101028817035550118 does.
            if (end - start > MAX_PLAIN_NUMBER_BYTES) {
                unusualRows.set(row);
            }
        }
    }

    /** Undoes a spreadsheet's changes to the numbers, and gives a seven-digit called number the caller's area code. */
    private void repairNonTenDigitNumbers(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            if (!PhoneNumber.isTenDigit(block.calling[row]) || !PhoneNumber.isTenDigit(block.called[row])) {
                block.calling[row] = repairSpreadsheetNumber(calling, block.calling[row], block, row);
                block.called[row] = PhoneNumber.withAreaCodeOf(
                        block.calling[row], repairSpreadsheetNumber(called, block.called[row], block, row));
                // Most local calls are seven bare digits, which are now whole.
                if (!PhoneNumber.isTenDigit(block.calling[row])
                        || !PhoneNumber.isTenDigit(block.called[row])
                        || called.end(row) - called.start(row) != 7) {
                    unusualRows.set(row);
                }
            }
        }
    }

    /**
     * A spreadsheet may have treated a phone number as a quantity. 3045300101.0 is read without its decimals.
     * 3.0453E+09 has lost digits, so its record is suspended.
     */
    private long repairSpreadsheetNumber(ColumnCells cells, long number, CallBlock block, int row) {
        if (number == PhoneNumber.NONE || PhoneNumber.isTenDigit(number)) {
            return number;
        }
        int from = cells.trimmedStart(row);
        int to = cells.trimmedEnd(row);
        if (PhoneNumber.isText(number) && NumericText.hasExponent(bytes, from, to)) {
            block.setOutcomeIfAbsent(row, Outcome.DAMAGED_NUMBER);
        }
        int endOfDigits = NumericText.endWithoutZeroDecimals(bytes, from, to);
        return endOfDigits == to ? number : NumberParser.parse(bytes, from, endOfDigits);
    }

    /** Parses a column of numbers that is blank in most records. */
    private void parseSparseNumbers(ColumnCells cells, long[] numbers, CallBlock block) {
        Arrays.fill(numbers, 0, block.rows, PhoneNumber.NONE);
        for (int i = 0, count = cells.listNonEmptyRows(block.rows, nonEmptyRows); i < count; i++) {
            int row = nonEmptyRows[i];
            numbers[row] = repairSpreadsheetNumber(
                    cells, NumberParser.parse(bytes, cells.start(row), cells.end(row)), block, row);
        }
    }

    private void parseServices(CallBlock block) {
        for (int i = 0, count = service.listNonEmptyRows(block.rows, nonEmptyRows); i < count; i++) {
            int row = nonEmptyRows[i];
            if (!service.isBlank(row)) {
                CallService named = SERVICES.find(bytes, service.trimmedStart(row), service.trimmedEnd(row));
                block.attributes[row] |= CallAttributes.ofService(named == null ? CallService.UNKNOWN : named);
            }
        }
    }

    private void parseOli(CallBlock block) {
        for (int i = 0, count = oli.listNonEmptyRows(block.rows, nonEmptyRows); i < count; i++) {
            int row = nonEmptyRows[i];
            int digits = parseCode(oli, row, 99);
            block.attributes[row] |= CallAttributes.ofOli(digits);
            if (digits == CallAttributes.ABSENT && !oli.isBlank(row)) {
                block.setOutcomeIfAbsent(row, Outcome.BAD_OLI);
            }
        }
    }

    private void parseDirectionAndCic(CallBlock block) {
        for (int i = 0, count = direction.listNonEmptyRows(block.rows, nonEmptyRows); i < count; i++) {
            int row = nonEmptyRows[i];
            int start = direction.start(row);
            int bit = bytes[start] & 1;
            boolean spelledExactly = direction.end(row) - start == 11
                    && Bytes.longAt(bytes, start) == DIRECTION_WORDS[bit]
                    && Bytes.intAt(bytes, start + 7) == TING;
            Direction parsedDirection = spelledExactly ? DIRECTION_BY_BIT[bit] : parseDirectionLeniently(block, row);
            block.attributes[row] |= CallAttributes.ofAccess(
                    parsedDirection, cic.fieldIndex < 0 ? CallAttributes.ABSENT : parseCode(cic, row, 9999));
        }
    }

    private Direction parseDirectionLeniently(CallBlock block, int row) {
        Direction named = DIRECTIONS.find(bytes, direction.trimmedStart(row), direction.trimmedEnd(row));
        if (named == null && !direction.isBlank(row)) {
            block.setOutcomeIfAbsent(row, Outcome.BAD_DIRECTION);
        }
        return named == null ? Direction.NONE : named;
    }

    /** A whole number from 0 to {@code max}, or {@link CallAttributes#ABSENT} if the cell holds anything else. */
    private int parseCode(ColumnCells cells, int row, int max) {
        long value = NumericText.parseDigits(bytes, cells.start(row), cells.end(row));
        if (value == NumericText.NOT_A_NUMBER) {
            int from = cells.trimmedStart(row);
            value = NumericText.parseDigits(
                    bytes, from, NumericText.endWithoutZeroDecimals(bytes, from, cells.trimmedEnd(row)));
        }
        return value == NumericText.NOT_A_NUMBER || value > max ? CallAttributes.ABSENT : (int) value;
    }

    private void copyText(ColumnCells cells, TextColumn column, int rows) {
        if (cells.fieldIndex < 0) {
            column.fillBlank(rows);
            return;
        }
        for (int row = 0; row < rows; row++) {
            int start = cells.start(row);
            int end = cells.end(row);
            // Negative only if there is text and a space or control character is at either edge.
            int padded = (start - end) & (((bytes[start] & 0xFF) - '!') | ((bytes[Math.max(end - 1, 0)] & 0xFF) - '!'));
            if (padded < 0) {
                start = cells.trimmedStart(row);
                end = cells.trimmedEnd(row);
            }
            column.add(bytes, start, end);
        }
    }
}
