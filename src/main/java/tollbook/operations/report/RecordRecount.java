package tollbook.operations.report;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.LongSums;
import tollbook.common.StorageException;
import tollbook.common.money.Money;
import tollbook.common.time.ZoneClock;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.ChargeColumns;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;
import tollbook.rating.result.RetailMeter;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredBlock;
import tollbook.store.segment.SegmentFile;

/**
 * Counts stored records one by one, independently of the sums that rating and billing made, so that {@link
 * Reconciliation} can check those sums. Each thread fills its own, and {@link #plus} merges them.
 */
final class RecordRecount {
    final Map<Long, RecordTotals> byFile = new HashMap<>();
    final Map<Integer, PeriodCount> byPeriod = new HashMap<>();

    /** For each file id, the number of records on each epoch day. Duplicates are left out. */
    final Map<Long, LongSums> daysByFile = new HashMap<>();

    final List<String> damage = new ArrayList<>();
    final Set<Long> damagedFiles = new HashSet<>();

    private final StoredBlock reader;
    private final ZoneClock clock;
    private final BitSet ratedRows = new BitSet();

    /** The usage that a period's invoice lines should add up to. */
    static final class PeriodCount {
        final RecordTotals totals = new RecordTotals();

        /** For each meter, a pair: the quantity, then the charges in {@link Money} units. */
        final Map<RetailMeter, long[]> retailByMeter = new HashMap<>();

        long accessMillis;

        PeriodCount plus(PeriodCount other) {
            totals.plus(other.totals);
            other.retailByMeter.forEach((meter, sums) -> add(meter, sums[0], sums[1]));
            accessMillis += other.accessMillis;
            return this;
        }

        void add(RetailMeter meter, long quantity, long units) {
            long[] sums = retailByMeter.computeIfAbsent(meter, unused -> new long[2]);
            sums[0] += quantity;
            sums[1] = Math.addExact(sums[1], units);
        }
    }

    RecordRecount(RatingDictionaries dictionaries, ZoneId zone) {
        reader = new StoredBlock(dictionaries).withParts();
        clock = ZoneClock.of(zone);
    }

    /** Counts a segment's records. It reads the duplicate keys too, so that every checksum in the file is checked. */
    void count(LocatedSegment located) {
        try {
            SegmentFile.readFingerprintsOf(located.stored().ref());
            reader.visit(located, this::count);
        } catch (StorageException e) {
            damage.add(String.valueOf(e.getMessage()));
            damagedFiles.add(located.file().id());
        }
    }

    RecordRecount plus(RecordRecount other) {
        other.byFile.forEach((file, totals) -> byFile.merge(file, totals, RecordTotals::plus));
        other.byPeriod.forEach((period, count) -> byPeriod.merge(period, count, PeriodCount::plus));
        other.daysByFile.forEach(
                (file, days) -> days.forEach(daysByFile.computeIfAbsent(file, id -> new LongSums())::add));
        damage.addAll(other.damage);
        damagedFiles.addAll(other.damagedFiles);
        return this;
    }

    private void count(StoredBlock block) {
        RecordTotals file = byFile.computeIfAbsent(block.segment().file().id(), id -> new RecordTotals());
        LongSums days = daysByFile.computeIfAbsent(block.segment().file().id(), id -> new LongSums());
        CallBlock calls = block.calls();
        RatedBlock rated = block.rated();
        ratedRows.clear();
        block.forEachRow(null, row -> {
            Outcome outcome = block.outcome(row);
            PeriodCount period = countOf(rated.period[row]);
            file.add(outcome, calls.durationMillis[row]);
            period.totals.add(outcome, calls.durationMillis[row]);
            ratedRows.set(row, outcome == Outcome.RATED);
            period.accessMillis +=
                    outcome == Outcome.RATED && RatingDecision.callClass(rated.decision[row]) == CallClass.ACCESS
                            ? calls.durationMillis[row]
                            : 0;
            if (outcome != Outcome.DUPLICATE && calls.answerMillis[row] != CallBlock.UNREADABLE) {
                days.add(clock.localDay(calls.answerMillis[row]), 1);
            }
        });
        List<RetailMeter> meters = block.dictionary().meters();
        ChargeColumns charges = rated.retail;
        for (int i = 0; i < charges.count; i++) {
            int row = (int) charges.row[i];
            if (ratedRows.get(row)) {
                countOf(rated.period[row])
                        .add(meters.get((int) charges.meter[i]), charges.quantity[i], charges.units[i]);
            }
        }
    }

    private PeriodCount countOf(long period) {
        return byPeriod.computeIfAbsent((int) period, unused -> new PeriodCount());
    }
}
