package tollbook.store.segment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.OutcomeTally;
import tollbook.common.ByteSink;
import tollbook.common.ByteSource;

/** What some records came to, and the billing periods that they fall in. For one thread. */
public final class RecordSummary {
    final OutcomeTally tally = new OutcomeTally();
    final BitSet periods = new BitSet();
    final BitSet changedPeriods = new BitSet();

    void clear() {
        tally.clear();
        periods.clear();
        changedPeriods.clear();
    }

    void addAll(RecordSummary other) {
        tally.addAll(other.tally);
        periods.or(other.periods);
        changedPeriods.or(other.changedPeriods);
    }

    /** The outcomes before duplicates were looked for. */
    public OutcomeTally tally() {
        return tally;
    }

    /** The first period of any record, or 0 if none has one. */
    public int firstPeriod() {
        return Math.max(0, periods.nextSetBit(1));
    }

    public int lastPeriod() {
        return Math.max(0, periods.length() - 1);
    }

    /** The periods whose usage these records change. */
    public IntStream changedPeriods() {
        return changedPeriods.stream();
    }

    void write(ByteSink out) {
        List<Outcome> outcomes = tally.outcomes();
        out.putInt(outcomes.size());
        outcomes.forEach(outcome -> out.putByte(outcome.ordinal()).putLong(tally.count(outcome)));
        for (BitSet set : List.of(periods, changedPeriods)) {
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
        in.readList(in::readInt).forEach(summary.changedPeriods::set);
        return summary;
    }
}
