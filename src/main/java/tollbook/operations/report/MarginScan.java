package tollbook.operations.report;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.cdr.call.RecordStatus;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.tariff.Supplier;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.CostRater;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.RatingDecision;
import tollbook.store.history.LocatedSegment;
import tollbook.store.history.RatingDictionaries;
import tollbook.store.history.StoredBlock;

/** Adds up the stored calls of some segments for a {@link MarginReport}. For one thread. */
final class MarginScan {
    /** The use of a feature earns money, and no supplier charges for it. */
    private static final long FREE = CallCost.of(0, 1);

    final Map<String, MarginTotals> bySupplier = new HashMap<>();
    final Map<String, MarginTotals> byDestination = new HashMap<>();
    final Map<String, MarginTotals> byAccount = new HashMap<>();
    final Map<GapKey, MarginTotals> byGap = new HashMap<>();
    final FirstCalls belowCost;
    final FirstCalls noCost;

    /** The calls whose stored cost is not what today's decks give. */
    long staleCosts;

    long suspended;

    private final YearMonth period;
    private final StoredBlock block;
    private final CostRater todaysRater;
    private final long[] todaysCosts = new long[CallBlock.MAX_ROWS];
    private final Destinations destinations;
    private final Map<String, String> listedNamesByKey;
    private final Map<String, String> listedNamesByWritten = new HashMap<>();

    record GapKey(String supplier, CallCost.Gap reason) {}

    MarginScan(CompiledConfiguration compiled, RatingDictionaries dictionaries, YearMonth period, int maxCalls) {
        this.period = period;
        block = new StoredBlock(dictionaries);
        todaysRater = CostRater.forStoredCalls(compiled.catalog(), block.calls(), block.rated());
        destinations = new Destinations(compiled.configuration().numbering());
        belowCost = new FirstCalls(maxCalls, MarginReport.Call::marginUnits);
        noCost = new FirstCalls(maxCalls, call -> -call.chargeUnits());
        listedNamesByKey = compiled.configuration().suppliers().stream()
                .map(Supplier::name)
                .collect(Collectors.toMap(Supplier::keyOf, name -> name));
    }

    void read(LocatedSegment segment) {
        block.visit(segment, loaded -> {
            todaysRater.rateAgain(todaysCosts);
            loaded.forEachRow(period, this::readRow);
        });
    }

    MarginScan addAll(MarginScan other) {
        merge(bySupplier, other.bySupplier);
        merge(byDestination, other.byDestination);
        merge(byAccount, other.byAccount);
        merge(byGap, other.byGap);
        other.belowCost.inOrder().forEach(belowCost::add);
        other.noCost.inOrder().forEach(noCost::add);
        staleCosts += other.staleCosts;
        suspended += other.suspended;
        return this;
    }

    private void readRow(int row) {
        Outcome outcome = block.outcome(row);
        if (outcome.status() == RecordStatus.SUSPENDED) {
            suspended++;
        } else if (outcome == Outcome.RATED
                && RatingDecision.callClass(block.rated().decision[row]) != CallClass.ACCESS) {
            addCall(row);
        }
    }

    private void addCall(int row) {
        CallBlock calls = block.calls();
        long storedCost = CallCost.at(calls, block.rated(), row);
        long cost = CallCost.appliesTo(calls, block.rated(), row) ? storedCost : FREE;
        long chargeUnits = block.chargeUnits(row);
        long millis = calls.durationMillis[row];
        String supplier = listedNamesByWritten.computeIfAbsent(calls.supplier.nameAt(row), this::listedNameOf);
        totalsOf(bySupplier, supplier).addCall(millis, chargeUnits, cost);
        totalsOf(byDestination, destinations.of(calls, block.rated(), row)).addCall(millis, chargeUnits, cost);
        totalsOf(byAccount, block.account(row)).addCall(millis, chargeUnits, cost);
        if (!CallCost.isKnown(cost)) {
            totalsOf(byGap, new GapKey(supplier, CallCost.gap(cost))).addCall(millis, chargeUnits, cost);
            if (noCost.mayKeep(-chargeUnits)) {
                noCost.add(callAt(row, supplier, cost));
            }
        } else if (CallCost.units(cost) > chargeUnits && belowCost.mayKeep(chargeUnits - CallCost.units(cost))) {
            belowCost.add(callAt(row, supplier, cost));
        }
        if (!supplier.isEmpty() && todaysCosts[row] != storedCost) {
            staleCosts++;
        }
    }

    private String listedNameOf(String written) {
        return listedNamesByKey.getOrDefault(Supplier.keyOf(written), written);
    }

    private MarginReport.Call callAt(int row, String supplier, long cost) {
        CallBlock calls = block.calls();
        return new MarginReport.Call(
                calls.callId.text(row),
                block.account(row),
                PhoneNumber.format(calls.called[row]),
                supplier,
                block.chargeUnits(row),
                cost);
    }

    private static <K> MarginTotals totalsOf(Map<K, MarginTotals> totals, K key) {
        return totals.computeIfAbsent(key, unused -> new MarginTotals());
    }

    private static <K> void merge(Map<K, MarginTotals> into, Map<K, MarginTotals> from) {
        from.forEach((key, totals) -> into.merge(key, totals, MarginTotals::addAll));
    }
}
