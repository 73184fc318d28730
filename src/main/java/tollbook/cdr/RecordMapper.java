package tollbook.cdr;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.format.Field;
import tollbook.format.Format;
import tollbook.format.RecordKind;
import tollbook.format.Syntax;
import tollbook.support.Bytes;

/**
 * Takes split records one at a time, decides their kind, and notes where each {@link Field} is. After that the columns
 * of every format are parsed alike. For one thread.
 */
final class RecordMapper {
    /** The most text that is made for one record, by joining or replacing its fields. */
    private static final int MOST_MADE_BYTES = 8 * 1024;

    private static final byte[] HEX_DIGITS = Bytes.utf8("0123456789abcdef");
    private static final byte[] SPACE = {' '};

    final BoundKind.Answer[] answers = new BoundKind.Answer[CallBlock.MOST_ROWS];

    /** The rows that are the called side's own record of a call. */
    final BitSet inbound = new BitSet();

    private final byte[] bytes;
    private final Reading reading;
    private final BoundKind[] kinds;
    private final Cells[] cellsByField = new Cells[Field.values().length];
    private final Field[] mapped;
    private final int mostFields;
    private final boolean fixedWidth;
    private int[] table = new int[0];
    private int made;
    private int madeLimit;

    RecordMapper(byte[] bytes, Reading reading) {
        this.bytes = bytes;
        this.reading = reading;
        Format format = reading.format();
        kinds = format.kinds().stream()
                .map(kind -> new BoundKind(kind, reading))
                .toArray(BoundKind[]::new);
        fixedWidth = format.framing().syntax() == Syntax.FIXED_WIDTH;
        int declared = format.hasHeader()
                ? reading.layout().usualWidth()
                : format.framing().mostFields();
        mostFields = declared == 0 || fixedWidth ? Fields.MOST : declared;
        for (Field field : Field.values()) {
            BoundKind.BoundField first = kinds[0].fields[field.ordinal()];
            int index = format.isPlain()
                    ? (first == null ? -1 : first.parts[0])
                    : format.maps(field) || field == Field.CALL_ID ? 0 : -1;
            cellsByField[field.ordinal()] = new Cells(bytes, index);
        }
        Arrays.fill(answers, kinds[0].answerWithoutConditions());
        mapped = Arrays.stream(Field.values())
                .filter(field -> cells(field).field >= 0)
                .toArray(Field[]::new);
    }

    Cells cells(Field field) {
        return cellsByField[field.ordinal()];
    }

    /** Whether lines that all have the usual width need no look of their own. */
    boolean takesRegularLines() {
        return reading.format().isPlain()
                && reading.format().framing().syntax() == Syntax.CSV
                && reading.layout().usualWidth() > 1
                && kinds[0].requiredSize <= reading.layout().usualWidth()
                && reading.layout().usualWidth() <= mostFields
                && Arrays.stream(mapped)
                        .allMatch(field -> cells(field).field < reading.layout().usualWidth());
    }

    /** Points the cells at the marks of regular lines, the first of which follows the mark at {@code before}. */
    void viewRegular(int[] marks, int before, int carriageReturns) {
        int width = reading.layout().usualWidth();
        for (Field field : mapped) {
            Cells cells = cells(field);
            cells.view(marks, before + cells.field, width, cells.field == width - 1 ? carriageReturns : 0);
        }
    }

    /** Starts a block whose records will each be given to {@link #map}. */
    void begin(int capacity) {
        int stride = 2 * mapped.length;
        table = table.length < capacity * stride ? new int[capacity * stride] : table;
        for (int i = 0; i < mapped.length; i++) {
            cells(mapped[i]).view(table, 2 * i, stride, 0);
        }
        inbound.clear();
        made = Window.MADE;
    }

    boolean hasRoom() {
        return made + MOST_MADE_BYTES <= Window.MADE + Window.CAPACITY;
    }

    /** Maps the record that lies in {@code bytes[start, end)}, line end and all. Returns its outcome if that is settled. */
    @Nullable
    Outcome map(Fields record, int row, int start, int end) {
        BoundKind kind = kindOf(record);
        BoundKind shown = kind == null ? kinds[0] : kind;
        madeLimit = made + MOST_MADE_BYTES;
        for (int i = 0, at = 2 * row * mapped.length; i < mapped.length; i++, at += 2) {
            BoundKind.BoundField field = shown.fields[mapped[i].ordinal()];
            if (field != null && field.plain) {
                set(at, record.start(field.parts[0]), record.end(field.parts[0]));
            } else if (field != null) {
                compose(field, record, at);
            } else if (mapped[i] == Field.CALL_ID) {
                makeId(start, Cells.trimEnd(bytes, start, end), at);
            } else {
                set(at, 0, 0);
            }
        }
        answers[row] = shown.answer(record, bytes);
        inbound.set(row, shown.meaning == RecordKind.Meaning.INBOUND);
        return outcomeOf(kind, record, start, end);
    }

    private @Nullable BoundKind kindOf(Fields record) {
        for (BoundKind kind : kinds) {
            if (kind.fits(record, bytes)) {
                return kind;
            }
        }
        return null;
    }

    private @Nullable Outcome outcomeOf(@Nullable BoundKind kind, Fields record, int start, int end) {
        boolean endsLine = bytes[end - 1] == '\n';
        if (record.damage != null) {
            return record.damage == Outcome.BAD_QUOTE && !endsLine ? Outcome.UNFINISHED : record.damage;
        }
        if (!record.isBlankFrom(mostFields, bytes)) {
            return Outcome.TOO_MANY_FIELDS;
        }
        if (kind == null) {
            return endsLine ? Outcome.UNKNOWN_KIND : Outcome.UNFINISHED;
        }
        int size = fixedWidth ? Cells.withoutLineEnd(bytes, start, end) - start : record.count;
        if (size < kind.requiredSize || (!endsLine && mayBeCut(kind, size, bytes[end - 1]))) {
            return endsLine ? Outcome.CUT_SHORT : Outcome.UNFINISHED;
        }
        return switch (kind.meaning) {
            case NOT_A_CALL -> Outcome.NOT_A_CALL;
            case DAMAGED -> Outcome.MARKED_DAMAGED;
            default -> made == madeLimit ? Outcome.TOO_LONG : null;
        };
    }

    /** Optional fields may be left off the end, but a last line with no line feed must show that it is whole. */
    private boolean mayBeCut(BoundKind kind, int size, byte last) {
        if (mostFields < Fields.MOST && size < reading.layout().usualWidth()) {
            return true;
        }
        if (last == '\r' || reading.format().has(Format.Habit.HAND_WRITTEN)) {
            return false;
        }
        return size < kind.fullSize
                || (!fixedWidth && last != '"' && Arrays.stream(kinds).anyMatch(one -> one.mayReadLastOf(size)));
    }

    private void compose(BoundKind.BoundField field, Fields record, int at) {
        int start = made;
        append(field.constant, 0, field.constant.length);
        for (int part : field.parts) {
            append(SPACE, 0, made > start ? 1 : 0);
            appendTrimmed(record, part);
        }
        if (Cells.skipSpace(bytes, start, made) == made) {
            appendTrimmed(record, field.otherwise);
        }
        byte[] meant = field.values.find(bytes, start, made);
        if (meant != null) {
            made = start;
            append(meant, 0, meant.length);
        }
        set(at, start, made);
    }

    private void appendTrimmed(Fields record, int field) {
        int start = Cells.skipSpace(bytes, record.start(field), record.end(field));
        append(bytes, start, Cells.trimEnd(bytes, start, record.end(field)));
    }

    private void append(byte[] text, int from, int to) {
        int length = Math.min(to - from, madeLimit - made);
        System.arraycopy(text, from, bytes, made, length);
        made += length;
    }

    /** A record with no id gets the FNV-1a hash of its text, so that only the very same record is its duplicate. */
    private void makeId(int start, int end, int at) {
        long hash = 0xCBF29CE484222325L;
        for (int i = start; i < end; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * 0x100000001B3L;
        }
        for (int shift = 60; shift >= 0; shift -= 4) {
            bytes[made++] = HEX_DIGITS[(int) (hash >>> shift) & 15];
        }
        set(at, made - 16, made);
    }

    private void set(int at, int start, int end) {
        table[at] = start - 1;
        table[at + 1] = end;
    }
}
