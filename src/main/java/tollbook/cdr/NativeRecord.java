package tollbook.cdr;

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

/** Turns the fields of a native record into a row of a block. For one thread. */
final class NativeRecord {
    private static final Words<Service> SERVICES = new Words<>(Labels.index(Service.class));
    private static final Words<Direction> DIRECTIONS =
            new Words<>(Map.of("originating", Direction.ORIGINATING, "terminating", Direction.TERMINATING));
    private static final long ORIGINAT = Bytes.longAt(Bytes.utf8("originat"), 0);
    private static final long TERMINAT = Bytes.longAt(Bytes.utf8("terminat"), 0);
    private static final int TING = Bytes.intAt(Bytes.utf8("ting"), 0);

    private final Fields fields;
    private final byte[] bytes;
    private final int[] starts;
    private final int[] ends;
    private final TimeParser times;
    private final int width;
    private final int requiredWidth;

    private final int callId;
    private final int answerTime;
    private final int duration;
    private final int calling;
    private final int called;
    private final int service;
    private final int billed;
    private final int oli;
    private final int direction;
    private final int cic;
    private final int trunk;

    /** The ordinal of the first fault in the record being read, or 0. */
    private int fault;

    NativeRecord(Fields fields, FileLayout layout, ZoneClock sourceClock) {
        this.fields = fields;
        bytes = fields.bytes;
        starts = fields.starts;
        ends = fields.ends;
        times = new TimeParser(sourceClock);
        width = layout.columns().size();
        requiredWidth =
                1 + FileLayout.REQUIRED.stream().mapToInt(layout::field).max().orElseThrow();
        callId = layout.field("call_id");
        answerTime = layout.field("answer_time");
        duration = layout.field("duration");
        calling = layout.field("calling");
        called = layout.field("called");
        service = layout.field("service");
        billed = layout.field("billed");
        oli = layout.field("oli");
        direction = layout.field("direction");
        cic = layout.field("cic");
        trunk = layout.field("trunk");
    }

    /**
     * Fills the block's next row from the current fields, unless they are all blank.
     *
     * @param endsLine whether a line feed ended the record, and not the end of the file
     * @return whether there was a record
     */
    boolean addTo(CallBlock block, boolean endsLine) {
        int row = block.rows;
        fault = 0;
        if (fields.count != width || fields.damage != null) {
            checkShape(endsLine);
        }
        long answerMillis = times.parse(bytes, starts[answerTime], ends[answerTime]);
        if (answerMillis == CallBlock.UNREADABLE) {
            if (fields.damage == null && fields.isBlankFrom(0)) {
                return false;
            }
            answerMillis = paddedAnswerMillis();
        }
        block.answerMillis[row] = answerMillis;
        block.durationMillis[row] = durationMillis();
        long caller = number(calling);
        block.calling[row] = caller;
        block.called[row] = PhoneNumber.withAreaCodeOf(caller, number(called));
        block.billed[row] = starts[billed] == ends[billed] ? PhoneNumber.NONE : number(billed);
        block.traits[row] = traits();
        text(callId, block.callId);
        text(trunk, block.trunk);
        block.settled[row] = (byte) fault;
        block.rows++;
        return true;
    }

    /** Optional fields may be left off the end, but a last line that does so has more likely been cut. */
    private void checkShape(boolean endsLine) {
        if (fields.damage != null) {
            suspend(fields.damage);
        } else if (fields.count < requiredWidth || (fields.count < width && !endsLine)) {
            suspend(Outcome.CUT_SHORT);
        } else if (!fields.isBlankFrom(width)) {
            suspend(Outcome.TOO_MANY_FIELDS);
        }
    }

    private void suspend(Outcome outcome) {
        fault = fault == 0 ? outcome.ordinal() : fault;
    }

    private long paddedAnswerMillis() {
        fields.trim(answerTime);
        long millis = times.parse(bytes, starts[answerTime], ends[answerTime]);
        if (millis == CallBlock.UNREADABLE) {
            suspend(Outcome.BAD_TIME);
        }
        return millis;
    }

    private long durationMillis() {
        long millis = Numerals.durationMillis(bytes, starts[duration], ends[duration]);
        if (millis >= 0) {
            return millis;
        }
        fields.trim(duration);
        millis = Numerals.durationMillis(bytes, starts[duration], ends[duration]);
        if (millis < 0) {
            suspend(millis == Numerals.OUT_OF_RANGE ? Outcome.DURATION_OUT_OF_RANGE : Outcome.BAD_DURATION);
        }
        return Math.max(millis, CallBlock.UNREADABLE);
    }

    private long number(int field) {
        return NumberParser.parse(bytes, starts[field], ends[field]);
    }

    private long traits() {
        Service how = starts[service] == ends[service] ? Service.DIRECT : service();
        int lineDigits = starts[oli] == ends[oli] ? Traits.ABSENT : lineDigits();
        if (starts[direction] == ends[direction]) {
            return Traits.of(how, Direction.NONE, Traits.ABSENT, lineDigits);
        }
        return Traits.of(how, direction(), code(cic, 9999), lineDigits);
    }

    private Service service() {
        if (fields.isBlank(service)) {
            return Service.DIRECT;
        }
        Service named = SERVICES.find(bytes, starts[service], ends[service]);
        return named == null ? Service.UNKNOWN : named;
    }

    private int lineDigits() {
        int digits = code(oli, 99);
        if (digits == Traits.ABSENT && !fields.isBlank(oli)) {
            suspend(Outcome.BAD_OLI);
        }
        return digits;
    }

    private Direction direction() {
        int start = starts[direction];
        long word = Bytes.longAt(bytes, start);
        if (ends[direction] - start == 11 && Bytes.intAt(bytes, start + 7) == TING) {
            if (word == ORIGINAT || word == TERMINAT) {
                return word == ORIGINAT ? Direction.ORIGINATING : Direction.TERMINATING;
            }
        }
        if (fields.isBlank(direction)) {
            return Direction.NONE;
        }
        Direction named = DIRECTIONS.find(bytes, starts[direction], ends[direction]);
        if (named == null) {
            suspend(Outcome.BAD_DIRECTION);
        }
        return named == null ? Direction.NONE : named;
    }

    private int code(int field, int most) {
        long value = Numerals.whole(bytes, starts[field], ends[field]);
        if (value == Numerals.NOT_A_NUMBER) {
            fields.trim(field);
            value = Numerals.whole(bytes, starts[field], ends[field]);
        }
        return value == Numerals.NOT_A_NUMBER || value > most ? Traits.ABSENT : (int) value;
    }

    private void text(int field, TextColumn column) {
        fields.trim(field);
        column.add(bytes, starts[field], ends[field]);
    }
}
