package tollbook.operations.report;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.money.Money;
import tollbook.common.phone.PhoneNumber;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.RatingDecision;
import tollbook.store.history.StoredBlock;
import tollbook.store.history.StoredCalls;

/**
 * What a month's rated toll calls would have cost under each of two decks. Each deck is taken as it stands on its
 * {@link RateDeck#lastChangeDay}, since a new deck's dates lie after the calls.
 */
public final class DeckImpact {
    public final YearMonth period;
    /** The calls that both decks price. */
    public final Totals compared = new Totals();
    /** The calls that only the old deck prices. */
    public final Totals unpriced = new Totals();
    /** The calls that only the new deck prices. */
    public final Totals newlyPriced = new Totals();

    private final Map<String, Totals> byPrefix = new HashMap<>();
    private final RateDeck older;
    private final RateDeck newer;
    private final int oldDay;
    private final int newDay;

    /** Some calls, and their cost in money units under each deck that prices them. */
    public static final class Totals {
        public long calls;
        public long oldUnits;
        public long newUnits;

        public long changeCents() {
            return Money.roundToCents(newUnits) - Money.roundToCents(oldUnits);
        }

        private void add(long oldCallUnits, long newCallUnits) {
            calls++;
            oldUnits = Math.addExact(oldUnits, oldCallUnits);
            newUnits = Math.addExact(newUnits, newCallUnits);
        }
    }

    public DeckImpact(RateDeck older, RateDeck newer, StoredCalls stored, YearMonth period) {
        this.period = period;
        this.older = older;
        this.newer = newer;
        oldDay = older.lastChangeDay();
        newDay = newer.lastChangeDay();
        stored.forEachBlock(stored.segments(period), block -> block.forEachRow(period, row -> add(block, row)));
    }

    /** The calls whose cost changes, by the longer of the prefixes that price them. The largest change is first. */
    public List<Map.Entry<String, Totals>> changedPrefixes() {
        return byPrefix.entrySet().stream()
                .filter(entry -> entry.getValue().oldUnits != entry.getValue().newUnits)
                .sorted(Comparator.<Map.Entry<String, Totals>>comparingLong(
                                entry -> -Math.abs(entry.getValue().newUnits - entry.getValue().oldUnits))
                        .thenComparing(Map.Entry::getKey))
                .toList();
    }

    private void add(StoredBlock block, int row) {
        long decision = block.rated().decision[row];
        if (block.outcome(row) != Outcome.RATED || RatingDecision.callClass(decision) != CallClass.TOLL) {
            return;
        }
        CallBlock calls = block.calls();
        long routedTo = PhoneNumber.isTenDigit(calls.lrn[row]) ? calls.lrn[row] : calls.called[row];
        RateDeck.Row before = older.find(routedTo, calls.calling[row], oldDay);
        RateDeck.Row after = newer.find(routedTo, calls.calling[row], newDay);
        Jurisdiction jurisdiction = RatingDecision.jurisdiction(decision);
        Jurisdiction otherwise = RateDeck.standInFor(jurisdiction, !PhoneNumber.isInternational(calls.calling[row]));
        Rate.Timed oldRate = rateIn(before, jurisdiction, otherwise);
        Rate.Timed newRate = rateIn(after, jurisdiction, otherwise);
        long oldUnits = oldRate == null ? 0 : costOf(oldRate, calls.durationMillis[row]);
        long newUnits = newRate == null ? 0 : costOf(newRate, calls.durationMillis[row]);
        if (before != null && after != null && oldRate != null && newRate != null) {
            compared.add(oldUnits, newUnits);
            String prefix = before.prefix().length() > after.prefix().length() ? before.prefix() : after.prefix();
            byPrefix.computeIfAbsent(prefix, key -> new Totals()).add(oldUnits, newUnits);
        } else if (oldRate != null || newRate != null) {
            (oldRate == null ? newlyPriced : unpriced).add(oldUnits, newUnits);
        }
    }

    private static long costOf(Rate.Timed rate, long durationMillis) {
        Rate.MinutePrices prices = rate.pricesByPeriod().get(0);

        int firstSeconds = rate.increments().firstSeconds();
        long laterCount = rate.increments().laterIncrementsIn(durationMillis - firstSeconds * 1000L);
        return rate.limits()
                .apply(prices.firstUnitsPerMinute() / 60 * firstSeconds
                        + prices.laterUnitsPerMinute() / 60 * rate.increments().laterSeconds() * laterCount);
    }

    private static Rate.@Nullable Timed rateIn(
            RateDeck.@Nullable Row row, Jurisdiction jurisdiction, Jurisdiction otherwise) {
        return row == null ? null : row.rateFor(row.rateId(jurisdiction) < 0 ? otherwise : jurisdiction);
    }
}
