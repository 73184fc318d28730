package tollbook.segment;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import tollbook.call.Outcome;
import tollbook.call.Tally;
import tollbook.support.ByteSink;
import tollbook.support.ByteSource;

/** What some records came to, and the billing periods that they fall in. For one thread. */
public final class Extent {
    final Tally tally = new Tally();
    final BitSet periods = new BitSet();
    final BitSet ratedPeriods = new BitSet();

    void clear() {
        tally.clear();
        periods.clear();
        ratedPeriods.clear();
    }

    void addAll(Extent other) {
        tally.addAll(other.tally);
        periods.or(other.periods);
        ratedPeriods.or(other.ratedPeriods);
    }

    /** The outcomes before duplicates were looked for. */
    public Tally tally() {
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
    public IntStream ratedPeriods() {
        return ratedPeriods.stream();
    }

    void write(ByteSink out) {
        List<Outcome> outcomes = tally.outcomes();
        out.putInt(outcomes.size());
        outcomes.forEach(outcome -> out.putByte(outcome.ordinal()).putLong(tally.of(outcome)));
        for (BitSet set : List.of(periods, ratedPeriods)) {
            out.putInt(set.cardinality());
            set.stream().forEach(out::putInt);
        }
    }

    static Extent read(ByteSource in) {
        Extent extent = new Extent();
        for (int left = in.readInt(); left > 0; left--) {
            extent.tally.add(Outcome.ALL.get(in.readByte()), in.readLong());
        }
        in.readList(in::readInt).forEach(extent.periods::set);
        in.readList(in::readInt).forEach(extent.ratedPeriods::set);
        return extent;
    }
}
