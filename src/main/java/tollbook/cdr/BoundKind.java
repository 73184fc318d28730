package tollbook.cdr;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import tollbook.format.Condition;
import tollbook.format.Field;
import tollbook.format.Format;
import tollbook.format.Glob;
import tollbook.format.Mapping;
import tollbook.format.RecordKind;
import tollbook.format.Syntax;
import tollbook.support.Bytes;

/** A kind of record, with its columns turned into the field indexes of one file. Immutable. */
final class BoundKind {
    final RecordKind.Meaning meaning;

    /** By the ordinal of each {@link Field}; null where the kind has none. */
    final @Nullable BoundField[] fields = new BoundField[Field.values().length];

    /** How many fields a record needs, or if its widths are fixed, how many bytes. */
    final int requiredSize;

    /** Likewise, how many it needs for all that is read of it, optional or not. */
    final int fullSize;

    private final BitSet widths = new BitSet();
    private final Test[] when;
    private final Test[] answered;
    private final Test[] unanswered;

    /** How to tell whether a call was answered. */
    enum Answer {
        YES,
        NO,
        IF_IT_HAS_AN_ANSWER_TIME
    }

    /** A {@link Mapping} in field indexes. */
    static final class BoundField {
        final boolean plain;
        final int[] parts;
        final int otherwise;
        final Words<byte[]> values;
        final byte[] constant;

        BoundField(Mapping mapping, int[] indexes) {
            plain = mapping.isPlain();
            parts = mapping.columns().stream()
                    .mapToInt(column -> indexes[column])
                    .toArray();
            otherwise = mapping.otherwise() < 0 ? -1 : indexes[mapping.otherwise()];
            Map<String, byte[]> texts = new HashMap<>();
            mapping.values().forEach((written, meant) -> texts.put(written, Bytes.utf8(meant)));
            values = new Words<>(texts);
            constant = Bytes.utf8(mapping.constant());
        }
    }

    private record Test(int field, List<Glob> patterns) {
        boolean holds(Fields record, byte[] bytes) {
            int start = Cells.skipSpace(bytes, record.start(field), record.end(field));
            int end = Cells.trimEnd(bytes, start, record.end(field));
            for (int i = 0; i < patterns.size(); i++) {
                if (patterns.get(i).matches(bytes, start, end)) {
                    return true;
                }
            }
            return false;
        }
    }

    BoundKind(RecordKind kind, Reading reading) {
        int[] indexes = reading.fieldIndexes();
        Format format = reading.format();
        meaning = kind.meaning();
        kind.widths().forEach(widths::set);
        kind.fields().forEach((field, mapping) -> fields[field.ordinal()] = new BoundField(mapping, indexes));
        when = bind(kind.when(), indexes);
        answered = bind(kind.answered(), indexes);
        unanswered = bind(kind.unanswered(), indexes);
        boolean fixed = format.framing().syntax() == Syntax.FIXED_WIDTH;
        IntUnaryOperator size = column -> fixed ? format.columns().get(column).last() : indexes[column] + 1;
        requiredSize = format.requiredColumns(kind).map(size).max().orElse(0);
        int read = kind.fields().values().stream()
                .flatMap(mapping -> mapping.columns().stream())
                .mapToInt(size::applyAsInt)
                .max()
                .orElse(0);
        fullSize = Math.max(Math.max(requiredSize, read), format.framing().recordBytes());
    }

    boolean fits(Fields record, byte[] bytes) {
        return mayHaveWidth(record, bytes) && allHold(when, record, bytes);
    }

    /** A spreadsheet may have added blank fields. */
    private boolean mayHaveWidth(Fields record, byte[] bytes) {
        int width = widths.previousSetBit(record.count);
        return widths.isEmpty() || (width > 0 && record.isBlankFrom(width, bytes));
    }

    /** Whether a record with so many fields could be of this kind, and have its last one read. */
    boolean mayReadLastOf(int count) {
        return (widths.isEmpty() || widths.get(count)) && fullSize >= count;
    }

    Answer answer(Fields record, byte[] bytes) {
        if (!meaning.isCall() || meaning == RecordKind.Meaning.UNANSWERED) {
            return Answer.NO;
        }
        if (answered.length > 0 && allHold(answered, record, bytes)) {
            return Answer.YES;
        }
        if (unanswered.length > 0 ? allHold(unanswered, record, bytes) : answered.length > 0) {
            return Answer.NO;
        }
        return answerWithoutConditions();
    }

    Answer answerWithoutConditions() {
        return has(Field.ANSWER_TIME) && has(Field.START_TIME) ? Answer.IF_IT_HAS_AN_ANSWER_TIME : Answer.YES;
    }

    boolean has(Field field) {
        return fields[field.ordinal()] != null;
    }

    private static Test[] bind(List<Condition> conditions, int[] indexes) {
        return conditions.stream()
                .map(test -> new Test(indexes[test.column()], test.patterns()))
                .toArray(Test[]::new);
    }

    private static boolean allHold(Test[] tests, Fields record, byte[] bytes) {
        for (Test test : tests) {
            if (!test.holds(record, bytes)) {
                return false;
            }
        }
        return true;
    }
}
