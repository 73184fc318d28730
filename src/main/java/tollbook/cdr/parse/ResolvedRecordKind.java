package tollbook.cdr.parse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.format.CallField;
import tollbook.cdr.format.ColumnCondition;
import tollbook.cdr.format.FieldMapping;
import tollbook.cdr.format.FileSyntax;
import tollbook.cdr.format.Glob;
import tollbook.cdr.format.RecordKind;
import tollbook.cdr.format.SwitchFormat;
import tollbook.common.Bytes;

/** A kind of record, with its columns turned into the field indexes of one file. Immutable. */
final class ResolvedRecordKind {
    final RecordKind.Meaning meaning;

    /** By the ordinal of each {@link CallField}; null where the kind has none. */
    final @Nullable ResolvedField[] fields = new ResolvedField[CallField.values().length];

    /** How many fields a record needs, or if its widths are fixed, how many bytes. */
    final int requiredSize;

    /** Likewise, how many it needs for all that is read of it, optional or not. */
    final int fullSize;

    private final BitSet fieldCounts = new BitSet();
    private final ResolvedCondition[] when;
    private final ResolvedCondition[] answered;
    private final ResolvedCondition[] unanswered;

    /** How to tell whether a call was answered. */
    enum Answered {
        YES,
        NO,
        IF_IT_HAS_AN_ANSWER_TIME
    }

    /** A {@link FieldMapping} in field indexes. */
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
            mapping.replacements().forEach((written, meant) -> texts.put(written, Bytes.utf8(meant)));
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
        kind.fieldCounts().forEach(fieldCounts::set);
        kind.fields().forEach((field, mapping) -> fields[field.ordinal()] = new ResolvedField(mapping, indexes));
        when = resolve(kind.when(), indexes);
        answered = resolve(kind.answered(), indexes);
        unanswered = resolve(kind.unanswered(), indexes);
        boolean fixed = format.framing().syntax() == FileSyntax.FIXED_WIDTH;
        IntUnaryOperator size = column -> fixed ? format.columns().get(column).last() : indexes[column] + 1;
        requiredSize = format.requiredColumns(kind).map(size).max().orElse(0);
        int read = kind.fields().values().stream()
                .flatMap(mapping -> mapping.columns().stream())
                .mapToInt(size::applyAsInt)
                .max()
                .orElse(0);
        fullSize = Math.max(Math.max(requiredSize, read), format.framing().recordBytes());
    }

    boolean matches(RecordFields record, byte[] bytes) {
        return hasAllowedFieldCount(record, bytes) && allHold(when, record, bytes);
    }

    /** A spreadsheet may have added blank fields. */
    private boolean hasAllowedFieldCount(RecordFields record, byte[] bytes) {
        int width = fieldCounts.previousSetBit(record.count);
        return fieldCounts.isEmpty() || (width > 0 && record.isBlankFrom(width, bytes));
    }

    /** Whether a record with so many fields could be of this kind, and have its last one read. */
    boolean mayReadLastField(int count) {
        return (fieldCounts.isEmpty() || fieldCounts.get(count)) && fullSize >= count;
    }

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
                .map(test -> new ResolvedCondition(indexes[test.column()], test.patterns()))
                .toArray(ResolvedCondition[]::new);
    }

    private static boolean allHold(ResolvedCondition[] tests, RecordFields record, byte[] bytes) {
        for (ResolvedCondition condition : tests) {
            if (!condition.holds(record, bytes)) {
                return false;
            }
        }
        return true;
    }
}
