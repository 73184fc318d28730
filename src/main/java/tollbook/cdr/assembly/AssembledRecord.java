package tollbook.cdr.assembly;

import java.util.List;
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
        long billed,
        long attributes,
        String supplier,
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
                part.billed,
                part.attributes,
                part.supplier,
                outcome,
                reason);
    }

    static AssembledRecord joined(Part part, String reason) {
        return asRead(part, Outcome.JOINED, reason);
    }

    AssembledRecord suspended(Outcome cause) {
        return new AssembledRecord(
                part,
                answerMillis,
                durationMillis,
                calling,
                called,
                billed,
                attributes,
                supplier,
                cause,
                cause.cause());
    }

    AssembledRecord lasting(long newAnswerMillis, long newDurationMillis) {
        return new AssembledRecord(
                part,
                newAnswerMillis,
                newDurationMillis,
                calling,
                called,
                billed,
                attributes,
                supplier,
                outcome,
                reason);
    }

    /**
     * Lasts for the time that any of the records covers, from this record's own time on. Time that two cover counts
     * once, and ringing does not count.
     *
     * @param covering in order of time
     */
    AssembledRecord covering(List<Part> covering) {
        long first = -1;
        long total = 0;
        long reached = part.answerMillis;
        for (Part other : covering) {
            long from = Math.max(reached, other.answerMillis);
            if (other.endMillis() > from) {
                first = first < 0 ? from : first;
                total += other.endMillis() - from;
                reached = other.endMillis();
            }
        }
        return total == 0 ? this : lasting(first, total);
    }

    public AssembledRecord between(long newCalling, long newCalled, long newAttributes) {
        return new AssembledRecord(
                part,
                answerMillis,
                durationMillis,
                newCalling,
                newCalled,
                billed,
                newAttributes,
                supplier,
                outcome,
                reason);
    }

    AssembledRecord billedTo(long newBilled) {
        return new AssembledRecord(
                part, answerMillis, durationMillis, calling, called, newBilled, attributes, supplier, outcome, reason);
    }

    /** Takes the supplier of the record of the outside leg. */
    AssembledRecord carriedAs(Part leg) {
        return new AssembledRecord(
                part, answerMillis, durationMillis, calling, called, billed, attributes, leg.supplier, outcome, reason);
    }

    /** Takes the supplier of another record of the same leg, unless it has one. */
    AssembledRecord orCarriedAs(Part other) {
        return supplier.isEmpty() ? carriedAs(other) : this;
    }

    /** The same result for a copy of the record. The copy keeps its own payer, so that the two are seen to conflict. */
    AssembledRecord forCopy(Part copy) {
        boolean keepsPayer = calling == part.calling && billed == part.billed;
        return new AssembledRecord(
                copy,
                answerMillis,
                durationMillis,
                keepsPayer ? copy.calling : calling,
                called,
                keepsPayer ? copy.billed : billed,
                attributes == part.attributes ? copy.attributes : attributes,
                supplier,
                outcome,
                reason);
    }

    /** Whether its time or numbers differ from those that were read. */
    public boolean isChanged() {
        return answerMillis != part.answerMillis
                || durationMillis != part.durationMillis
                || calling != part.calling
                || called != part.called
                || billed != part.billed;
    }

    public boolean isAsIfAlone() {
        return outcome == part.outcomeAlone() && !isChanged() && supplier.equals(part.supplier);
    }

    /** Puts the result in a row of a block, for the rater. */
    public void writeTo(CallBlock calls, int row) {
        calls.answerMillis[row] = answerMillis;
        calls.durationMillis[row] = durationMillis;
        calls.calling[row] = calling;
        calls.called[row] = called;
        calls.billed[row] = billed;
        calls.attributes[row] = attributes;
        calls.supplier.set(row, supplier);
        calls.presetOutcome[row] = (byte) (outcome == null ? 0 : outcome.ordinal());
    }
}
