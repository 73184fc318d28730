package tollbook.cdr;

import java.util.Arrays;
import java.util.Map;
import tollbook.call.CallBlock;
import tollbook.call.Direction;
import tollbook.call.Fingerprints;
import tollbook.call.Outcome;
import tollbook.call.Service;
import tollbook.call.TextColumn;
import tollbook.call.Traits;
import tollbook.format.Field;
import tollbook.numbering.NumberParser;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Bytes;
import tollbook.support.Labels;

/**
 * Parses the cells of records into a block, a column at a time. For one thread.
 *
 * <p>Each loop does one small thing to the common form of a value. Whatever it cannot read is tried again without its
 * spaces, and only then suspends the record. A record keeps its first fault.
 */
final class ColumnParser {
    private static final Words<Service> SERVICES = new Words<>(Labels.index(Service.class));
    private static final Words<Direction> DIRECTIONS =
            new Words<>(Map.of("originating", Direction.ORIGINATING, "terminating", Direction.TERMINATING));
    /** How the two directions start, by the low bit of their first letter. Both end in "ting". */
    private static final long[] DIRECTION_WORDS = {
        Bytes.longAt(Bytes.utf8("terminat"), 0), Bytes.longAt(Bytes.utf8("originat"), 0)
    };

    private static final Direction[] DIRECTION_BY_BIT = {Direction.TERMINATING, Direction.ORIGINATING};
    private static final int TING = Bytes.intAt(Bytes.utf8("ting"), 0);

    private final byte[] bytes;
    final TimingParser timing;
    private final Dialer dialer;
    private final int[] filled = new int[CallBlock.MOST_ROWS];
    private final Cells callId;
    private final Cells calling;
    private final Cells called;
    private final Cells service;
    private final Cells billed;
    private final Cells oli;
    private final Cells direction;
    private final Cells cic;
    private final Cells trunk;
    private final Cells lrn;

    ColumnParser(byte[] bytes, Reading reading, RecordMapper mapper) {
        this.bytes = bytes;
        timing = new TimingParser(bytes, reading, mapper);
        dialer = new Dialer(bytes, reading, mapper);
        callId = mapper.cells(Field.CALL_ID);
        calling = mapper.cells(Field.CALLING);
        called = mapper.cells(Field.CALLED);
        service = mapper.cells(Field.SERVICE);
        billed = mapper.cells(Field.BILLED);
        oli = mapper.cells(Field.OLI);
        direction = mapper.cells(Field.DIRECTION);
        cic = mapper.cells(Field.CIC);
        trunk = mapper.cells(Field.TRUNK);
        lrn = mapper.cells(Field.LRN);
    }

    void parse(CallBlock block) {
        int rows = block.rows;
        timing.parse(block);
        parseNumbers(calling, block.calling, rows);
        parseNumbers(called, block.called, rows);
        reviewOddNumbers(block);
        parseRareNumbers(billed, block.billed, block);
        parseRareNumbers(lrn, block.lrn, block);
        Arrays.fill(block.traits, 0, rows, Traits.PLAIN);
        parseServices(block);
        parseLineDigits(block);
        parseAccess(block);
        copyText(callId, block.callId, rows);
        block.callId.recodeAsUtf8();
        // Before the source's settings, so that a change in them cannot make an old call look new.
        Fingerprints.compute(block);
        dialer.applyToNumbers(block);
        if (dialer.setsTrunks()) {
            dialer.applyToTrunks(block);
        } else {
            copyText(trunk, block.trunk, rows);
        }
        block.trunk.recodeAsUtf8();
    }

    private void parseNumbers(Cells cells, long[] numbers, int rows) {
        if (cells.field < 0) {
            Arrays.fill(numbers, 0, rows, PhoneNumber.NONE);
            return;
        }
        for (int row = 0; row < rows; row++) {
            numbers[row] = NumberParser.parse(bytes, cells.start(row), cells.end(row));
        }
    }

    private void reviewOddNumbers(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            if (!PhoneNumber.isTenDigit(block.calling[row]) || !PhoneNumber.isTenDigit(block.called[row])) {
                block.calling[row] = review(calling, block.calling[row], block, row);
                block.called[row] =
                        PhoneNumber.withAreaCodeOf(block.calling[row], review(called, block.called[row], block, row));
            }
        }
    }

    /** A spreadsheet may have taken the number for a quantity, and given it decimals or rounded it. */
    private long review(Cells cells, long number, CallBlock block, int row) {
        if (number == PhoneNumber.NONE || PhoneNumber.isTenDigit(number)) {
            return number;
        }
        int from = cells.trimmedStart(row);
        int to = cells.trimmedEnd(row);
        if (PhoneNumber.isText(number) && Numerals.hasExponent(bytes, from, to)) {
            block.settle(row, Outcome.DAMAGED_NUMBER);
        }
        int whole = Numerals.withoutZeroDecimals(bytes, from, to);
        return whole == to ? number : NumberParser.parse(bytes, from, whole);
    }

    private void parseRareNumbers(Cells cells, long[] numbers, CallBlock block) {
        Arrays.fill(numbers, 0, block.rows, PhoneNumber.NONE);
        for (int i = 0, count = cells.filledRows(block.rows, filled); i < count; i++) {
            int row = filled[i];
            numbers[row] = review(cells, NumberParser.parse(bytes, cells.start(row), cells.end(row)), block, row);
        }
    }

    private void parseServices(CallBlock block) {
        for (int i = 0, count = service.filledRows(block.rows, filled); i < count; i++) {
            int row = filled[i];
            if (!service.isBlank(row)) {
                Service named = SERVICES.find(bytes, service.trimmedStart(row), service.trimmedEnd(row));
                block.traits[row] |= Traits.of(named == null ? Service.UNKNOWN : named);
            }
        }
    }

    private void parseLineDigits(CallBlock block) {
        for (int i = 0, count = oli.filledRows(block.rows, filled); i < count; i++) {
            int row = filled[i];
            int digits = code(oli, row, 99);
            block.traits[row] |= Traits.ofOli(digits);
            if (digits == Traits.ABSENT && !oli.isBlank(row)) {
                block.settle(row, Outcome.BAD_OLI);
            }
        }
    }

    private void parseAccess(CallBlock block) {
        for (int i = 0, count = direction.filledRows(block.rows, filled); i < count; i++) {
            int row = filled[i];
            int start = direction.start(row);
            int bit = bytes[start] & 1;
            boolean plain = direction.end(row) - start == 11
                    && Bytes.longAt(bytes, start) == DIRECTION_WORDS[bit]
                    && Bytes.intAt(bytes, start + 7) == TING;
            Direction way = plain ? DIRECTION_BY_BIT[bit] : retryDirection(block, row);
            block.traits[row] |= Traits.ofAccess(way, cic.field < 0 ? Traits.ABSENT : code(cic, row, 9999));
        }
    }

    private Direction retryDirection(CallBlock block, int row) {
        Direction named = DIRECTIONS.find(bytes, direction.trimmedStart(row), direction.trimmedEnd(row));
        if (named == null && !direction.isBlank(row)) {
            block.settle(row, Outcome.BAD_DIRECTION);
        }
        return named == null ? Direction.NONE : named;
    }

    private int code(Cells cells, int row, int most) {
        long value = Numerals.whole(bytes, cells.start(row), cells.end(row));
        if (value == Numerals.NOT_A_NUMBER) {
            int from = cells.trimmedStart(row);
            value = Numerals.whole(bytes, from, Numerals.withoutZeroDecimals(bytes, from, cells.trimmedEnd(row)));
        }
        return value == Numerals.NOT_A_NUMBER || value > most ? Traits.ABSENT : (int) value;
    }

    private void copyText(Cells cells, TextColumn column, int rows) {
        if (cells.field < 0) {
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
