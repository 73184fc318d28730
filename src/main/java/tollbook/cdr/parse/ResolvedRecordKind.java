package tollbook.cdr.parse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.PartRole;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.ColumnCondition;
import tollbook.cdr.format.FieldMapping;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.Glob;
import tollbook.cdr.format.RecordKind;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;

/**
 * A {@link RecordKind} resolved for one file: each column's name or number is replaced by its field index. Immutable.
 */
final class ResolvedRecordKind {
    final RecordKind.Meaning meaning;
    final PartRole part;

    /** Indexed by the ordinal of a {@link CallField}; null where this kind lacks the field. */
    final @Nullable ResolvedField[] fields = new ResolvedField[CallField.values().length];

    /** The size below which a record is cut short: in fields, or in bytes for a fixed-width format. */
    final int requiredSize;

    /** The size, in the same unit, of a record that also has all the optional fields. */
    final int fullSize;

    private final BitSet fieldCounts = new BitSet();
    private final ResolvedCondition[] when;
    private final ResolvedCondition[] answered;
    private final ResolvedCondition[] unanswered;

    /** Whether a call was answered, as far as the format's conditions can tell. */
    enum Answered {
        YES,
        NO,
        IF_IT_HAS_AN_ANSWER_TIME
    }

    /** A {@link FieldMapping} whose columns are field indexes. */
    static final class ResolvedField {
        final boolean singleColumn;
        final int[] fieldIndexes;
        final int fallbackIndex;
        final KeywordTable<byte[]> replacements;
        final byte[] constant;

        ResolvedField(FieldMapping mapping, int[] indexes) {
            singleColumn = mapping.isSingleColumn();
            fieldIndexes = mapping.columns().stream()
                    .mapToInt(column -> indexes[column])
                    .toArray();
            fallbackIndex = mapping.fallbackColumn() < 0 ? -1 : indexes[mapping.fallbackColumn()];
            Map<String, byte[]> texts = new HashMap<>();
            mapping.replacements().forEach((switchWord, replacement) -> texts.put(switchWord, Bytes.utf8(replacement)));
            replacements = new KeywordTable<>(texts);
            constant = Bytes.utf8(mapping.constant());
        }
    }

    private record ResolvedCondition(int field, List<Glob> patterns) {
        boolean holds(RecordFields record, byte[] bytes) {
            int start = ColumnCells.skipSpace(bytes, record.start(field), record.end(field));
            int end = ColumnCells.trimEnd(bytes, start, record.end(field));
            for (int i = 0; i < patterns.size(); i++) {
                if (patterns.get(i).matches(bytes, start, end)) {
                    return true;
                }
            }
            return false;
        }
    }

    ResolvedRecordKind(RecordKind kind, ParseSettings parseSettings) {
        int[] indexes = parseSettings.fieldIndexes();
        SwitchFormat format = parseSettings.format();
        meaning = kind.meaning();
        part = kind.part();
        kind.fieldCounts().forEach(fieldCounts::set);
        kind.fields().forEach((field, mapping) -> fields[field.ordinal()] = new ResolvedField(mapping, indexes));
        when = resolve(kind.when(), indexes);
        answered = resolve(kind.answered(), indexes);
        unanswered = resolve(kind.unanswered(), indexes);
        boolean fixedWidth = format.framing().syntax() == FileSyntax.FIXED_WIDTH;
        IntUnaryOperator size =
                column -> fixedWidth ? format.columns().get(column).last() : indexes[column] + 1;
        requiredSize = format.requiredColumns(kind).map(size).max().orElse(0);
        int sizeOfMappedFields = kind.fields().values().stream()
                .flatMap(mapping -> mapping.columns().stream())
                .mapToInt(size::applyAsInt)
                .max()
                .orElse(0);
        fullSize = Math.max(
                Math.max(requiredSize, sizeOfMappedFields), format.framing().recordBytes());
    }

    boolean matches(RecordFields record, byte[] bytes) {
        return hasAllowedFieldCount(record, bytes) && allHold(when, record, bytes);
    }

    /** Blank fields at the end are not counted, since a spreadsheet may have added them. */
    private boolean hasAllowedFieldCount(RecordFields record, byte[] bytes) {
        int allowedCount = fieldCounts.previousSetBit(record.count);
        return fieldCounts.isEmpty() || (allowedCount > 0 && record.isBlankFrom(allowedCount, bytes));
    }

    /** Whether a record with this many fields could be of this kind, and its last field could be one that is used. */
    boolean mayReadLastField(int count) {
        return (fieldCounts.isEmpty() || fieldCounts.get(count)) && fullSize >= count;
    }

    /**
     * The {@code answered} conditions are tried first, and then the {@code unanswered} ones. If a format has only the
     * first, every record that fails them is unanswered.
     */
    Answered wasAnswered(RecordFields record, byte[] bytes) {
        if (!meaning.isCall() || meaning == RecordKind.Meaning.UNANSWERED) {
            return Answered.NO;
        }
        if (answered.length > 0 && allHold(answered, record, bytes)) {
            return Answered.YES;
        }
        if (unanswered.length > 0 ? allHold(unanswered, record, bytes) : answered.length > 0) {
            return Answered.NO;
        }
        return answeredByDefault();
    }

    /** A format with both a start time and an answer time leaves the answer time out for an unanswered call. */
    Answered answeredByDefault() {
        return has(CallField.ANSWER_TIME) && has(CallField.START_TIME)
                ? Answered.IF_IT_HAS_AN_ANSWER_TIME
                : Answered.YES;
    }

    boolean has(CallField field) {
        return fields[field.ordinal()] != null;
    }

    private static ResolvedCondition[] resolve(List<ColumnCondition> conditions, int[] indexes) {
        return conditions.stream()
                .map(condition -> new ResolvedCondition(indexes[condition.column()], condition.patterns()))
                .toArray(ResolvedCondition[]::new);
    }

    private static boolean allHold(ResolvedCondition[] conditions, RecordFields record, byte[] bytes) {
        for (ResolvedCondition condition : conditions) {
            if (!condition.holds(record, bytes)) {
                return false;
            }
        }
        return true;
    }
}
