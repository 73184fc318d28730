package tollbook.store.segment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;

/**
 * A summary of a block or a segment: how many records had each outcome, and which billing periods they fall in. A
 * period is a month number, as {@code Days.monthOf} gives it. Not thread-safe.
 */
public final class RecordSummary {
    final OutcomeTally tally = new OutcomeTally();
    final BitSet periods = new BitSet();
    final BitSet ratedPeriods = new BitSet();

    void clear() {
        tally.clear();
        periods.clear();
        ratedPeriods.clear();
    }

    void addAll(RecordSummary other) {
        tally.addAll(other.tally);
        periods.or(other.periods);
        ratedPeriods.or(other.ratedPeriods);
    }

    /** The count of each outcome as rating left it, before duplicates were looked for. */
    public OutcomeTally tally() {
        return tally;
    }

    /** The earliest period of any record, or 0 if no record has a period. */
    public int firstPeriod() {
        return Math.max(0, periods.nextSetBit(1));
    }

    /** The latest period of any record, or 0 if no record has a period. */
    public int lastPeriod() {
        return Math.max(0, periods.length() - 1);
    }

    /** The periods of the rated records. A revision of format 2 adds the periods that its records had before. */
    public IntStream ratedPeriods() {
        return ratedPeriods.stream();
    }

    void write(ByteSink out) {
        List<Outcome> outcomes = tally.outcomes();
        out.putInt(outcomes.size());
        outcomes.forEach(outcome -> out.putByte(outcome.ordinal()).putLong(tally.count(outcome)));
        for (BitSet set : List.of(periods, ratedPeriods)) {
            out.putInt(set.cardinality());
            set.stream().forEach(out::putInt);
        }
    }

    static RecordSummary read(ByteSource in) {
        RecordSummary summary = new RecordSummary();
        for (int left = in.readInt(); left > 0; left--) {
            summary.tally.add(Outcome.ALL.get(in.readByte()), in.readLong());
        }
        in.readList(in::readInt).forEach(summary.periods::set);
        in.readList(in::readInt).forEach(summary.ratedPeriods::set);
        return summary;
    }
}
