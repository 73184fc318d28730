package tollbook.operations.search;

import java.time.YearMonth;
import java.time.ZoneId;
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
import tollbook.rating.result.RatingDictionary;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.StoredBlock;

/**
 * What one pass over a segment finds: its statistics for each period, its causes of suspense, and the subscriber lines
 * that pay for its calls. A summary is never changed, and holds for as long as the {@link SegmentVersion} does.
 */
public final class SegmentSummary {
    private static final int MAX_CAUSES = 5000;
    private static final int BYTES_PER_CAUSE = 400;
    private static final int BYTES_PER_PERIOD = 6000;

    private final Map<YearMonth, PeriodStatistics> statisticsByPeriod = new HashMap<>();
    private final SuspenseCounts suspense = new SuspenseCounts(MAX_CAUSES);

    /** The lines that pay for a rated retail call, as indexes into the segment's {@link RatingDictionary}. */
    private final BitSet payingLines = new BitSet();

    private SegmentSummary() {}

    /** Reads a segment. The zone decides the day on which each record is counted. */
    public static SegmentSummary of(LocatedSegment segment, StoredBlock reader, ZoneId zone) {
        SegmentSummary summary = new SegmentSummary();
        ZoneClock clock = ZoneClock.of(zone);
        reader.visit(segment, block -> summary.add(block, clock));
        return summary;
    }

    /** Returns a rough size in memory, by which a cache can bound itself. */
    public int estimatedBytes() {
        return payingLines.size() / Byte.SIZE
                + suspense.listedCauses() * BYTES_PER_CAUSE
                + (statisticsByPeriod.size() + 1) * BYTES_PER_PERIOD;
    }

    PeriodStatistics statisticsOf(YearMonth period) {
        return statisticsByPeriod.getOrDefault(period, new PeriodStatistics());
    }

    SuspenseCounts suspense() {
        return suspense;
    }

    boolean hasCallPaidByAnyOf(BitSet lines) {
        return payingLines.intersects(lines);
    }

    private void add(StoredBlock block, ZoneClock clock) {
        RatedBlock rated = block.rated();
        BitSet months = new BitSet();
        block.forEachRow(null, row -> {
            months.set((int) rated.period[row]);
            if (block.outcome(row).status() == RecordStatus.SUSPENDED) {
                suspense.add(SuspenseCause.of(block, row), 1);
            }
        });
        months.stream()
                .filter(month -> month != RatedBlock.NONE)
                .forEach(month -> addPeriod(block, Days.yearMonth(month), clock));
    }

    private void addPeriod(StoredBlock block, YearMonth period, ZoneClock clock) {
        PeriodStatistics statistics = statisticsByPeriod.computeIfAbsent(period, unused -> new PeriodStatistics());
        RatedBlock rated = block.rated();
        LongSums callsByDecision = new LongSums();
        block.forEachRow(period, row -> {
            int day = clock.localDay(block.calls().answerMillis[row]);
            statistics.recordsByDay().add(day, 1);
            if (block.outcome(row) == Outcome.RATED) {
                statistics.ratedByDay().add(day, 1);
                statistics.chargeUnitsByDay().add(day, block.chargeUnits(row));
                callsByDecision.add(rated.decision[row], 1);
                if (RatingDecision.callClass(rated.decision[row]) != CallClass.ACCESS) {
                    payingLines.set((int) rated.payer[row]);
                }
            }
        });
        callsByDecision.forEach((decision, calls) -> statistics.addRatedCalls(decision, calls, block.dictionary()));
    }
}
