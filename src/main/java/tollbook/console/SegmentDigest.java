package tollbook.console;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import tollbook.call.Outcome;
import tollbook.call.Status;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.ledger.CallClass;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.support.LongSums;
import tollbook.suspense.Cause;
import tollbook.time.Days;
import tollbook.time.ZoneClock;

/** What the pages need to know of one segment, so that it is read once. Not changed after it is made. */
final class SegmentDigest {
    /** A file of nothing but strange numbers must not fill the memory. */
    private static final int MOST_CAUSES = 5000;

    private static final int BYTES_A_CAUSE = 400;
    private static final int BYTES_A_PERIOD = 6000;

    /** By month, as {@link Days} counts them. */
    final Map<Long, Figures> periods = new HashMap<>();

    final Map<Cause, Long> suspended = new HashMap<>();

    /** The ledger's lines that pay for some call here. */
    final BitSet payers = new BitSet();

    /** The suspended records whose causes found no room. */
    long unlisted;

    private SegmentDigest() {}

    static SegmentDigest of(Piece piece, StoredBlock reader, ZoneClock clock) {
        SegmentDigest digest = new SegmentDigest();
        reader.visit(piece, block -> digest.add(block, clock));
        return digest;
    }

    long bytes() {
        return payers.size() / Byte.SIZE
                + (long) suspended.size() * BYTES_A_CAUSE
                + (periods.size() + 1L) * BYTES_A_PERIOD;
    }

    boolean mayHoldCause(String key) {
        return unlisted > 0
                || suspended.keySet().stream().anyMatch(cause -> cause.key().equals(key));
    }

    private void add(StoredBlock block, ZoneClock clock) {
        RatedBlock rated = block.rated();
        BitSet months = new BitSet();
        block.forEachRow(null, row -> {
            months.set((int) rated.period[row]);
            if (block.outcome(row).status() == Status.SUSPENDED) {
                addSuspended(Cause.of(block, row));
            }
        });
        months.stream().filter(month -> month != RatedBlock.NONE).forEach(month -> addMonth(block, month, clock));
    }

    private void addMonth(StoredBlock block, int month, ZoneClock clock) {
        Figures figures = periods.computeIfAbsent((long) month, unused -> new Figures());
        RatedBlock rated = block.rated();
        LongSums verdicts = new LongSums();
        block.forEachRow(Days.yearMonth(month), row -> {
            int day = clock.localDay(block.calls().answerMillis[row]);
            figures.recordsByDay.add(day, 1);
            if (block.outcome(row) == Outcome.RATED) {
                figures.ratedByDay.add(day, 1);
                figures.unitsByDay.add(day, block.chargeUnits(row));
                verdicts.add(rated.verdict[row], 1);
                if (Verdict.callClass(rated.verdict[row]) != CallClass.ACCESS) {
                    payers.set((int) rated.payer[row]);
                }
            }
        });
        verdicts.forEach((verdict, calls) -> figures.addVerdict(verdict, calls, block.ledger()));
    }

    private void addSuspended(Cause cause) {
        if (suspended.size() < MOST_CAUSES || suspended.containsKey(cause)) {
            suspended.merge(cause, 1L, Long::sum);
        } else {
            unlisted++;
        }
    }
}
