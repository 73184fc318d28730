package tollbook.cdr.parse;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.RecordKind;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;

/**
 * Maps a switch's columns to a call's fields. For each split record it decides the record's kind, and notes where each
 * {@link CallField} is in that field's {@link ColumnCells}. After this step, all formats are parsed alike. Not
 * thread-safe.
 *
 * <p>A field that is not simply one column, such as a date and a time joined together, is <em>composed</em>: its text
 * is written to a spare area of the window's bytes.
 */
final class RecordMapper {
    /** The limit on the composed text of one record. A record that reaches it is suspended as too long. */
    private static final int MAX_COMPOSED_BYTES = 8 * 1024;

    private static final byte[] HEX_DIGITS = Bytes.utf8("0123456789abcdef");
    private static final byte[] SPACE = {' '};

    final ResolvedRecordKind.Answered[] answered = new ResolvedRecordKind.Answered[CallBlock.MAX_ROWS];

    final PartRole[] parts = new PartRole[CallBlock.MAX_ROWS];

    /** The rows that are the called party's record of a call. */
    final BitSet inboundRows = new BitSet();

    private final byte[] bytes;
    private final ParseSettings parseSettings;
    private final ResolvedRecordKind[] kinds;
    private final ResolvedRecordKind firstKindOfCall;
    private final ColumnCells[] cellsByField = new ColumnCells[CallField.values().length];
    private final CallField[] mappedFields;
    private final int maxFields;
    private final boolean fixedWidth;
    /** Two entries for each mapped field of each row: the position before its text, and the position after. */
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
        firstKindOfCall = Arrays.stream(kinds)
                .filter(kind -> kind.meaning.isCall())
                .findFirst()
                .orElse(kinds[0]);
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
        Arrays.fill(parts, kinds[0].part);
        mappedFields = Arrays.stream(CallField.values())
                .filter(field -> cells(field).fieldIndex >= 0)
                .toArray(CallField[]::new);
    }

    ColumnCells cells(CallField field) {
        return cellsByField[field.ordinal()];
    }

    /** Whether regular lines can be mapped all at once, without looking at each record. */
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

    /**
     * Points the cells at the separators of regular lines. The first line follows the entry at {@code separatorBefore}.
     */
    void mapRegularLines(int[] separators, int separatorBefore, int carriageReturns) {
        int fieldCount = parseSettings.layout().usualFieldCount();
        for (CallField field : mappedFields) {
            ColumnCells cells = cells(field);
            cells.pointAt(
                    separators,
                    separatorBefore + cells.fieldIndex,
                    fieldCount,
                    cells.fieldIndex == fieldCount - 1 ? carriageReturns : 0);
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

    /** Whether the area for composed text can take another record. */
    boolean hasRoom() {
        return composedEnd + MAX_COMPOSED_BYTES <= InputWindow.COMPOSED_START + InputWindow.CAPACITY;
    }

    /**
     * Maps the record in {@code bytes[start, end)}, which includes its line end. Returns its outcome if the record is
     * damaged or is not a call, and otherwise null.
     */
    @Nullable
    Outcome map(RecordFields record, int row, int start, int end) {
        ResolvedRecordKind kind = kindOf(record);
        // A record of no known kind is suspended, but is mapped as the first kind of call, so that its row has cells.
        ResolvedRecordKind mappedAs = kind == null ? firstKindOfCall : kind;
        composedLimit = composedEnd + MAX_COMPOSED_BYTES;
        for (int i = 0, at = 2 * row * mappedFields.length; i < mappedFields.length; i++, at += 2) {
            ResolvedRecordKind.ResolvedField field = mappedAs.fields[mappedFields[i].ordinal()];
            if (field != null && field.singleColumn) {
                setCell(at, record.start(field.fieldIndexes[0]), record.end(field.fieldIndexes[0]));
            } else if (field != null) {
                compose(field, record, at);
            } else if (mappedFields[i] == CallField.CALL_ID) {
                // The line number that a converted record starts with would make each copy of it look new.
                int from = parseSettings.format().framing().syntax().hasNamedValues() ? record.end(0) : start;
                generateCallId(from, ColumnCells.trimEnd(bytes, start, end), at);
            } else {
                setCell(at, 0, 0);
            }
        }
        answered[row] = mappedAs.wasAnswered(record, bytes);
        parts[row] = mappedAs.part;
        inboundRows.set(row, mappedAs.meaning == RecordKind.Meaning.INBOUND);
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
        if (size < kind.requiredSize
                || (!endsLine
                        && kind.meaning != RecordKind.Meaning.TRAILER
                        && mayBeTruncated(kind, size, bytes[end - 1]))) {
            return endsLine ? Outcome.CUT_SHORT : Outcome.UNFINISHED;
        }
        return switch (kind.meaning) {
            case NOT_A_CALL, TRAILER -> Outcome.NOT_A_CALL;
            case DAMAGED -> Outcome.MARKED_DAMAGED;
            default -> composedEnd == composedLimit ? Outcome.TOO_LONG : null;
        };
    }

    /**
     * Whether a last line that has no line feed may have been cut off while the switch was writing it. A finished line
     * may leave off optional fields, but this one is trusted only if nothing that is used could be missing.
     */
    private boolean mayBeTruncated(ResolvedRecordKind kind, int size, byte lastByte) {
        if (maxFields < RecordFields.MAX_FIELDS && size < parseSettings.layout().usualFieldCount()) {
            return true;
        }
        if (lastByte == '\r' || parseSettings.format().has(SwitchFormat.Quirk.HAND_WRITTEN)) {
            return false;
        }
        return size < kind.fullSize
                || (!fixedWidth
                        && lastByte != '"'
                        && Arrays.stream(kinds).anyMatch(anyKind -> anyKind.mayReadLastField(size)));
    }

    private void compose(ResolvedRecordKind.ResolvedField field, RecordFields record, int at) {
        int start = composedEnd;
        append(field.constant, 0, field.constant.length);
        for (int fieldIndex : field.fieldIndexes) {
            append(SPACE, 0, composedEnd > start ? 1 : 0);
            appendTrimmed(record, fieldIndex);
        }
        if (ColumnCells.skipSpace(bytes, start, composedEnd) == composedEnd) {
            appendTrimmed(record, field.fallbackIndex);
        }
        byte[] replacement = field.replacements.find(bytes, start, composedEnd);
        if (replacement != null) {
            composedEnd = start;
            append(replacement, 0, replacement.length);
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

    /**
     * Gives a record with no call id the FNV-1a hash of its text, so that only an identical record is its duplicate.
     */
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
