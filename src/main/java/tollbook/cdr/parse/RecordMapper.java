package tollbook.cdr.parse;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.RecordKind;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;

/**
 * Takes split records one at a time, decides their kind, and notes where each {@link CallField} is. After that the columns
 * of every format are parsed alike. For one thread.
 */
final class RecordMapper {
    /** The most text that is made for one record, by joining or replacing its fields. */
    private static final int MAX_COMPOSED_BYTES = 8 * 1024;

    private static final byte[] HEX_DIGITS = Bytes.utf8("0123456789abcdef");
    private static final byte[] SPACE = {' '};

    final ResolvedRecordKind.Answered[] answered = new ResolvedRecordKind.Answered[CallBlock.MAX_ROWS];

    /** The rows that are the called side's own record of a call. */
    final BitSet inboundRows = new BitSet();

    private final byte[] bytes;
    private final ParseSettings parseSettings;
    private final ResolvedRecordKind[] kinds;
    private final ColumnCells[] cellsByField = new ColumnCells[CallField.values().length];
    private final CallField[] mappedFields;
    private final int maxFields;
    private final boolean fixedWidth;
    private int[] table = new int[0];
    private int composedEnd;
    private int composedLimit;

    RecordMapper(byte[] bytes, ParseSettings parseSettings) {
        this.bytes = bytes;
        this.parseSettings = parseSettings;
        SwitchFormat format = parseSettings.format();
        kinds = format.kinds().stream()
                .map(kind -> new ResolvedRecordKind(kind, parseSettings))
                .toArray(ResolvedRecordKind[]::new);
        fixedWidth = format.framing().syntax() == FileSyntax.FIXED_WIDTH;
        int declared = format.hasHeader()
                ? parseSettings.layout().usualFieldCount()
                : format.framing().maxFields();
        maxFields = declared == 0 || fixedWidth ? RecordFields.MAX_FIELDS : declared;
        for (CallField field : CallField.values()) {
            ResolvedRecordKind.ResolvedField first = kinds[0].fields[field.ordinal()];
            int index = format.isOneColumnPerField()
                    ? (first == null ? -1 : first.fieldIndexes[0])
                    : format.maps(field) || field == CallField.CALL_ID ? 0 : -1;
            cellsByField[field.ordinal()] = new ColumnCells(bytes, index);
        }
        Arrays.fill(answered, kinds[0].answeredByDefault());
        mappedFields = Arrays.stream(CallField.values())
                .filter(field -> cells(field).fieldIndex >= 0)
                .toArray(CallField[]::new);
    }

    ColumnCells cells(CallField field) {
        return cellsByField[field.ordinal()];
    }

    /** Whether lines that all have the usual width need no look of their own. */
    boolean canMapRegularLines() {
        return parseSettings.format().isOneColumnPerField()
                && parseSettings.format().framing().syntax() == FileSyntax.CSV
                && parseSettings.layout().usualFieldCount() > 1
                && kinds[0].requiredSize <= parseSettings.layout().usualFieldCount()
                && parseSettings.layout().usualFieldCount() <= maxFields
                && Arrays.stream(mappedFields)
                        .allMatch(field ->
                                cells(field).fieldIndex < parseSettings.layout().usualFieldCount());
    }

    /** Points the cells at the marks of regular lines, the first of which follows the mark at {@code before}. */
    void mapRegularLines(int[] marks, int before, int carriageReturns) {
        int width = parseSettings.layout().usualFieldCount();
        for (CallField field : mappedFields) {
            ColumnCells cells = cells(field);
            cells.pointAt(marks, before + cells.fieldIndex, width, cells.fieldIndex == width - 1 ? carriageReturns : 0);
        }
    }

    /** Starts a block whose records will each be given to {@link #map}. */
    void beginBlock(int capacity) {
        int stride = 2 * mappedFields.length;
        table = table.length < capacity * stride ? new int[capacity * stride] : table;
        for (int i = 0; i < mappedFields.length; i++) {
            cells(mappedFields[i]).pointAt(table, 2 * i, stride, 0);
        }
        inboundRows.clear();
        composedEnd = InputWindow.COMPOSED_START;
    }

    boolean hasRoom() {
        return composedEnd + MAX_COMPOSED_BYTES <= InputWindow.COMPOSED_START + InputWindow.CAPACITY;
    }

    /** Maps the record that lies in {@code bytes[start, end)}, line end and all. Returns its outcome if that is settled. */
    @Nullable
    Outcome map(RecordFields record, int row, int start, int end) {
        ResolvedRecordKind kind = kindOf(record);
        ResolvedRecordKind shown = kind == null ? kinds[0] : kind;
        composedLimit = composedEnd + MAX_COMPOSED_BYTES;
        for (int i = 0, at = 2 * row * mappedFields.length; i < mappedFields.length; i++, at += 2) {
            ResolvedRecordKind.ResolvedField field = shown.fields[mappedFields[i].ordinal()];
            if (field != null && field.singleColumn) {
                setCell(at, record.start(field.fieldIndexes[0]), record.end(field.fieldIndexes[0]));
            } else if (field != null) {
                compose(field, record, at);
            } else if (mappedFields[i] == CallField.CALL_ID) {
                generateCallId(start, ColumnCells.trimEnd(bytes, start, end), at);
            } else {
                setCell(at, 0, 0);
            }
        }
        answered[row] = shown.wasAnswered(record, bytes);
        inboundRows.set(row, shown.meaning == RecordKind.Meaning.INBOUND);
        return outcomeOf(kind, record, start, end);
    }

    private @Nullable ResolvedRecordKind kindOf(RecordFields record) {
        for (ResolvedRecordKind kind : kinds) {
            if (kind.matches(record, bytes)) {
                return kind;
            }
        }
        return null;
    }

    private @Nullable Outcome outcomeOf(@Nullable ResolvedRecordKind kind, RecordFields record, int start, int end) {
        boolean endsLine = bytes[end - 1] == '\n';
        if (record.damage != null) {
            return record.damage == Outcome.BAD_QUOTE && !endsLine ? Outcome.UNFINISHED : record.damage;
        }
        if (!record.isBlankFrom(maxFields, bytes)) {
            return Outcome.TOO_MANY_FIELDS;
        }
        if (kind == null) {
            return endsLine ? Outcome.UNKNOWN_KIND : Outcome.UNFINISHED;
        }
        int size = fixedWidth ? ColumnCells.withoutLineEnd(bytes, start, end) - start : record.count;
        if (size < kind.requiredSize || (!endsLine && mayBeTruncated(kind, size, bytes[end - 1]))) {
            return endsLine ? Outcome.CUT_SHORT : Outcome.UNFINISHED;
        }
        return switch (kind.meaning) {
            case NOT_A_CALL -> Outcome.NOT_A_CALL;
            case DAMAGED -> Outcome.MARKED_DAMAGED;
            default -> composedEnd == composedLimit ? Outcome.TOO_LONG : null;
        };
    }

    /** Optional fields may be left off the end, but a last line with no line feed must show that it is whole. */
    private boolean mayBeTruncated(ResolvedRecordKind kind, int size, byte last) {
        if (maxFields < RecordFields.MAX_FIELDS && size < parseSettings.layout().usualFieldCount()) {
            return true;
        }
        if (last == '\r' || parseSettings.format().has(SwitchFormat.Quirk.HAND_WRITTEN)) {
            return false;
        }
        return size < kind.fullSize
                || (!fixedWidth && last != '"' && Arrays.stream(kinds).anyMatch(one -> one.mayReadLastField(size)));
    }

    private void compose(ResolvedRecordKind.ResolvedField field, RecordFields record, int at) {
        int start = composedEnd;
        append(field.constant, 0, field.constant.length);
        for (int part : field.fieldIndexes) {
            append(SPACE, 0, composedEnd > start ? 1 : 0);
            appendTrimmed(record, part);
        }
        if (ColumnCells.skipSpace(bytes, start, composedEnd) == composedEnd) {
            appendTrimmed(record, field.fallbackIndex);
        }
        byte[] meant = field.replacements.find(bytes, start, composedEnd);
        if (meant != null) {
            composedEnd = start;
            append(meant, 0, meant.length);
        }
        setCell(at, start, composedEnd);
    }

    private void appendTrimmed(RecordFields record, int field) {
        int start = ColumnCells.skipSpace(bytes, record.start(field), record.end(field));
        append(bytes, start, ColumnCells.trimEnd(bytes, start, record.end(field)));
    }

    private void append(byte[] text, int from, int to) {
        int length = Math.min(to - from, composedLimit - composedEnd);
        System.arraycopy(text, from, bytes, composedEnd, length);
        composedEnd += length;
    }

    /** A record with no id gets the FNV-1a hash of its text, so that only the very same record is its duplicate. */
    private void generateCallId(int start, int end, int at) {
        long hash = 0xCBF29CE484222325L;
        for (int i = start; i < end; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * 0x100000001B3L;
        }
        for (int shift = 60; shift >= 0; shift -= 4) {
            bytes[composedEnd++] = HEX_DIGITS[(int) (hash >>> shift) & 15];
        }
        setCell(at, composedEnd - 16, composedEnd);
    }

    private void setCell(int at, int start, int end) {
        table[at] = start - 1;
        table[at + 1] = end;
    }
}
