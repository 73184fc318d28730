package tollbook.app.console;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.LongSums;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;
import tollbook.operations.suspense.SuspenseCause;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;

/** What the pages need to know of one segment, so that it is read once. Not changed after it is made. */
final class SegmentSummary {
    /** A file of nothing but strange numbers must not fill the memory. */
    private static final int MAX_CAUSES = 5000;

    private static final int BYTES_PER_CAUSE = 400;
    private static final int BYTES_PER_PERIOD = 6000;

    /** By month, as {@link Days} counts them. */
    final Map<Long, PeriodStatistics> periods = new HashMap<>();

    final Map<SuspenseCause, Long> suspended = new HashMap<>();

    /** The ledger's lines that pay for some call here. */
    final BitSet payers = new BitSet();

    /** The suspended records whose causes found no room. */
    long unlisted;

    private SegmentSummary() {}

    static SegmentSummary of(LocatedSegment located, StoredBlock reader, ZoneClock clock) {
        SegmentSummary summary = new SegmentSummary();
        reader.visit(located, block -> summary.add(block, clock));
        return summary;
    }

    long estimatedBytes() {
        return payers.size() / Byte.SIZE
                + (long) suspended.size() * BYTES_PER_CAUSE
                + (periods.size() + 1L) * BYTES_PER_PERIOD;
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
            if (block.outcome(row).status() == RecordStatus.SUSPENDED) {
                addSuspended(SuspenseCause.of(block, row));
            }
        });
        months.stream().filter(month -> month != RatedBlock.NONE).forEach(month -> addMonth(block, month, clock));
    }

    private void addMonth(StoredBlock block, int month, ZoneClock clock) {
        PeriodStatistics statistics = periods.computeIfAbsent((long) month, unused -> new PeriodStatistics());
        RatedBlock rated = block.rated();
        LongSums verdicts = new LongSums();
        block.forEachRow(Days.yearMonth(month), row -> {
            int day = clock.localDay(block.calls().answerMillis[row]);
            statistics.recordsByDay.add(day, 1);
            if (block.outcome(row) == Outcome.RATED) {
                statistics.ratedByDay.add(day, 1);
                statistics.unitsByDay.add(day, block.chargeUnits(row));
                verdicts.add(rated.decision[row], 1);
                if (RatingDecision.callClass(rated.decision[row]) != CallClass.ACCESS) {
                    payers.set((int) rated.payer[row]);
                }
            }
        });
        verdicts.forEach((verdict, calls) -> statistics.addVerdict(verdict, calls, block.dictionary()));
    }

    private void addSuspended(SuspenseCause cause) {
        if (suspended.size() < MAX_CAUSES || suspended.containsKey(cause)) {
            suspended.merge(cause, 1L, Long::sum);
        } else {
            unlisted++;
        }
    }
}
