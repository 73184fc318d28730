package tollbook.report;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.history.Ledgers;
import tollbook.history.Piece;
import tollbook.history.StoredBlock;
import tollbook.ledger.CallClass;
import tollbook.ledger.Charges;
import tollbook.ledger.Meter;
import tollbook.ledger.RatedBlock;
import tollbook.ledger.Verdict;
import tollbook.segment.SegmentFile;
import tollbook.support.LongSums;
import tollbook.support.StorageException;
import tollbook.time.ZoneClock;

/** Counts stored records one by one, apart from all that rating and billing have added up. For one thread. */
final class Census {
    final Map<Long, Flow> byFile = new HashMap<>();
    final Map<Integer, PeriodCount> byPeriod = new HashMap<>();

    /** For each file, its records other than duplicates by their day. */
    final Map<Long, LongSums> daysByFile = new HashMap<>();

    final List<String> damage = new ArrayList<>();
    final Set<Long> damagedFiles = new HashSet<>();

    private final StoredBlock reader;
    private final ZoneClock clock;
    private final BitSet counted = new BitSet();

    /** The usage of one period that should be on its lines. */
    static final class PeriodCount {
        final Flow flow = new Flow();

        /** The quantity and the money units of each meter. */
        final Map<Meter, long[]> retail = new HashMap<>();

        long accessMillis;

        PeriodCount plus(PeriodCount other) {
            flow.plus(other.flow);
            other.retail.forEach((meter, sums) -> add(meter, sums[0], sums[1]));
            accessMillis += other.accessMillis;
            return this;
        }

        void add(Meter meter, long quantity, long units) {
            long[] sums = retail.computeIfAbsent(meter, unused -> new long[2]);
            sums[0] += quantity;
            sums[1] = Math.addExact(sums[1], units);
        }
    }

    Census(Ledgers ledgers, ZoneId zone) {
        reader = new StoredBlock(ledgers);
        clock = ZoneClock.of(zone);
    }

    /** Reads every part of a segment, and so checks every checksum. */
    void count(Piece piece) {
        try {
            SegmentFile.fingerprintsOf(piece.stored().ref());
            reader.visit(piece, this::count);
        } catch (StorageException e) {
            damage.add(String.valueOf(e.getMessage()));
            damagedFiles.add(piece.file().id());
        }
    }

    Census plus(Census other) {
        other.byFile.forEach((file, flow) -> byFile.merge(file, flow, Flow::plus));
        other.byPeriod.forEach((period, count) -> byPeriod.merge(period, count, PeriodCount::plus));
        other.daysByFile.forEach(
                (file, days) -> days.forEach(daysByFile.computeIfAbsent(file, id -> new LongSums())::add));
        damage.addAll(other.damage);
        damagedFiles.addAll(other.damagedFiles);
        return this;
    }

    private void count(StoredBlock block) {
        Flow file = byFile.computeIfAbsent(block.piece().file().id(), id -> new Flow());
        LongSums days = daysByFile.computeIfAbsent(block.piece().file().id(), id -> new LongSums());
        CallBlock calls = block.calls();
        RatedBlock rated = block.rated();
        counted.clear();
        block.forEachRow(null, row -> {
            Outcome outcome = block.outcome(row);
            PeriodCount period = of(rated.period[row]);
            file.add(outcome, calls.durationMillis[row]);
            period.flow.add(outcome, calls.durationMillis[row]);
            counted.set(row, outcome == Outcome.RATED);
            period.accessMillis += outcome == Outcome.RATED && Verdict.callClass(rated.verdict[row]) == CallClass.ACCESS
                    ? calls.durationMillis[row]
                    : 0;
            if (outcome != Outcome.DUPLICATE && calls.answerMillis[row] != CallBlock.UNREADABLE) {
                days.add(clock.localDay(calls.answerMillis[row]), 1);
            }
        });
        List<Meter> meters = block.ledger().meters();
        Charges charges = rated.retail;
        for (int i = 0; i < charges.count; i++) {
            int row = (int) charges.row[i];
            if (counted.get(row)) {
                of(rated.period[row]).add(meters.get((int) charges.meter[i]), charges.quantity[i], charges.units[i]);
            }
        }
    }

    private PeriodCount of(long period) {
        return byPeriod.computeIfAbsent((int) period, unused -> new PeriodCount());
    }
}
