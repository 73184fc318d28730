package tollbook.cdr.assembly;

import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;

/**
 * What a record is to be rated as, given the other records of its call.
 *
 * @param outcome null if the record is to be rated
 * @param reason why, in words for an explanation
 */
public record AssembledRecord(
        Part part,
        long answerMillis,
        long durationMillis,
        long calling,
        long called,
        long attributes,
        @Nullable Outcome outcome,
        String reason) {
    /** The record as if no other had come. */
    static AssembledRecord alone(Part part) {
        return asRead(part, part.outcomeAlone(), "the other records add nothing to this one");
    }

    static AssembledRecord asRead(Part part, @Nullable Outcome outcome, String reason) {
        return new AssembledRecord(
                part,
                part.answerMillis,
                part.durationMillis,
                part.calling,
                part.called,
                part.attributes,
                outcome,
                reason);
    }

    static AssembledRecord joined(Part part, String reason) {
        return asRead(part, Outcome.JOINED, reason);
    }

    AssembledRecord lasting(long newAnswerMillis, long newDurationMillis) {
        return new AssembledRecord(
                part, newAnswerMillis, newDurationMillis, calling, called, attributes, outcome, reason);
    }

    public AssembledRecord between(long newCalling, long newCalled, long newAttributes) {
        return new AssembledRecord(
                part, answerMillis, durationMillis, newCalling, newCalled, newAttributes, outcome, reason);
    }

    /** Whether its time or numbers differ from those that were read. */
    public boolean isChanged() {
        return answerMillis != part.answerMillis
                || durationMillis != part.durationMillis
                || calling != part.calling
                || called != part.called;
    }

    public boolean isAsIfAlone() {
        return outcome == part.outcomeAlone() && !isChanged();
    }

    /** Puts the result in a row of a block, for the rater. */
    public void writeTo(CallBlock calls, int row) {
        calls.answerMillis[row] = answerMillis;
        calls.durationMillis[row] = durationMillis;
        calls.calling[row] = calling;
        calls.called[row] = called;
        calls.attributes[row] = attributes;
        calls.presetOutcome[row] = (byte) (outcome == null ? 0 : outcome.ordinal());
    }
}
