package tollbook.cdr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tollbook.call.CallBlock;
import tollbook.call.Direction;
import tollbook.call.Outcome;
import tollbook.call.Service;
import tollbook.call.TextColumn;
import tollbook.call.Traits;
import tollbook.numbering.NumberParser;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Bytes;
import tollbook.support.Labels;
import tollbook.time.ZoneClock;

/**
 * Parses the cells of native records into a block, a column at a time. For one thread.
 *
 * <p>Each loop does one small thing to the common form of a value. Whatever it cannot read is tried again without its
 * spaces, and only then suspends the record. A record keeps its first fault.
 */
final class NativeColumns {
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
    private final TimeParser times;
    private final List<Cells> all = new ArrayList<>();
    private final int[] filled = new int[CallBlock.MOST_ROWS];

    private final Cells callId;
    private final Cells answerTime;
    private final Cells duration;
    private final Cells calling;
    private final Cells called;
    private final Cells service;
    private final Cells billed;
    private final Cells oli;
    private final Cells direction;
    private final Cells cic;
    private final Cells trunk;
    private final Cells lrn;

    NativeColumns(byte[] bytes, FileLayout layout, ZoneClock sourceClock) {
        this.bytes = bytes;
        times = new TimeParser(sourceClock);
        callId = column(layout, "call_id");
        answerTime = column(layout, "answer_time");
        duration = column(layout, "duration");
        calling = column(layout, "calling");
        called = column(layout, "called");
        service = column(layout, "service");
        billed = column(layout, "billed");
        oli = column(layout, "oli");
        direction = column(layout, "direction");
        cic = column(layout, "cic");
        trunk = column(layout, "trunk");
        lrn = column(layout, "lrn");
    }

    private Cells column(FileLayout layout, String name) {
        Cells cells = new Cells(bytes, layout.columns().indexOf(name));
        all.add(cells);
        return cells;
    }

    List<Cells> cells() {
        return all;
    }

    void parse(CallBlock block) {
        int rows = block.rows;
        parseTimes(block);
        parseDurations(block);
        parseNumbers(calling, block.calling, rows);
        parseNumbers(called, block.called, rows);
        completeSevenDigits(block);
        parseRareNumbers(billed, block.billed, rows);
        parseRareNumbers(lrn, block.lrn, rows);
        Arrays.fill(block.traits, 0, rows, Traits.PLAIN);
        parseServices(block);
        parseLineDigits(block);
        parseAccess(block);
        copyText(callId, block.callId, rows);
        copyText(trunk, block.trunk, rows);
    }

    private void parseTimes(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            long millis = times.parse(bytes, answerTime.start(row), answerTime.end(row));
            block.answerMillis[row] = millis != CallBlock.UNREADABLE ? millis : retryTime(block, row);
        }
    }

    private long retryTime(CallBlock block, int row) {
        long millis = times.parse(bytes, answerTime.trimmedStart(row), answerTime.trimmedEnd(row));
        if (millis == CallBlock.UNREADABLE) {
            block.settle(row, Outcome.BAD_TIME);
        }
        return millis;
    }

    private void parseDurations(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            long millis = Numerals.durationMillis(bytes, duration.start(row), duration.end(row));
            block.durationMillis[row] = millis >= 0 ? millis : retryDuration(block, row);
        }
    }

    private long retryDuration(CallBlock block, int row) {
        long millis = Numerals.durationMillis(bytes, duration.trimmedStart(row), duration.trimmedEnd(row));
        if (millis < 0) {
            block.settle(row, millis == Numerals.OUT_OF_RANGE ? Outcome.DURATION_OUT_OF_RANGE : Outcome.BAD_DURATION);
        }
        return Math.max(millis, CallBlock.UNREADABLE);
    }

    private void parseNumbers(Cells cells, long[] numbers, int rows) {
        for (int row = 0; row < rows; row++) {
            numbers[row] = NumberParser.parse(bytes, cells.start(row), cells.end(row));
        }
    }

    private static void completeSevenDigits(CallBlock block) {
        for (int row = 0; row < block.rows; row++) {
            if (!PhoneNumber.isTenDigit(block.called[row])) {
                block.called[row] = PhoneNumber.withAreaCodeOf(block.calling[row], block.called[row]);
            }
        }
    }

    private void parseRareNumbers(Cells cells, long[] numbers, int rows) {
        Arrays.fill(numbers, 0, rows, PhoneNumber.NONE);
        for (int i = 0, count = cells.filledRows(rows, filled); i < count; i++) {
            numbers[filled[i]] = NumberParser.parse(bytes, cells.start(filled[i]), cells.end(filled[i]));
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
            value = Numerals.whole(bytes, cells.trimmedStart(row), cells.trimmedEnd(row));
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
