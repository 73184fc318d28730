package tollbook.rating;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.TextColumn;
import tollbook.cdr.parse.KeywordTable;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.Supplier;
import tollbook.rating.result.CallClass;
import tollbook.rating.result.CallCost;
import tollbook.rating.result.RatedBlock;
import tollbook.rating.result.RatingDecision;

/**
 * Works out what the rated calls of a block cost us, from their suppliers' decks. It changes nothing that a customer
 * pays. Nothing is allocated. Not thread-safe.
 */
public final class CostRater {
    private final ZoneClock clock;
    private final List<Supplier> suppliers;
    private final KeywordTable<Supplier> suppliersByName;
    private final CallBlock calls;
    private final RatedBlock rated;
    private final CallPlaces places;

    /** For each id of the block's {@code SupplierColumn}. */
    private final @Nullable Supplier[] suppliersById;

    /** For each row, the id of its rate in its deck, or -1. */
    private final int[] rateIds;

    /** How a call's cost came about. */
    public record Working(RateDeck deck, RateDeck.Row row, Rate.Timed rate, int billedSeconds) {}

    CostRater(RatingCatalog catalog, CallBlock calls, CallPlaces places, RatedBlock rated) {
        clock = catalog.clock;
        suppliers = catalog.suppliers;
        suppliersByName = new KeywordTable<>(suppliers.stream()
                .collect(Collectors.toMap(supplier -> Supplier.keyOf(supplier.name()), supplier -> supplier)));
        this.calls = calls;
        this.places = places;
        this.rated = rated;
        suppliersById = new Supplier[2 * calls.capacity() + 1];
        rateIds = new int[calls.capacity()];
    }

    /** A rater for blocks that were rated earlier, and are read back into {@code calls} and {@code rated}. */
    public static CostRater forStoredCalls(RatingCatalog catalog, CallBlock calls, RatedBlock rated) {
        return new CostRater(catalog, calls, new CallPlaces(catalog, calls), rated);
    }

    /** Writes the packed costs that the block's calls would have now to {@code into}, in place of the stored ones. */
    public void rateAgain(long[] into) {
        if (calls.supplier.nameCount() > 0) {
            places.lookUp(calls.rows);
            fillCosts(into);
        }
    }

    void rate() {
        if (calls.supplier.nameCount() > 0) {
            fillCosts(rated.cost);
        }
        rated.rowsWithNoCost.clear();
        for (int row = 0; !suppliers.isEmpty() && row < calls.rows; row++) {
            if (!CallCost.isKnown(CallCost.at(calls, rated, row)) && CallCost.appliesTo(calls, rated, row)) {
                rated.rowsWithNoCost.set(row);
            }
        }
    }

    /** Only for a row of the block that was rated last, and that has a cost. */
    Working workingOf(int row) {
        RateDeck deck = Objects.requireNonNull(deckOf(row));
        Rate.Timed rate = deck.rate(rateIds[row]);
        RateDeck.Row found = Objects.requireNonNull(deck.find(deckNumber(row), calls.calling[row], dayOf(row)));
        return new Working(deck, found, rate, billedSeconds(rate, row));
    }

    private void fillCosts(long[] costs) {
        TextColumn names = calls.supplier.names();
        for (int i = 0; i < calls.supplier.nameCount(); i++) {
            suppliersById[i + 1] = suppliersByName.find(names.bytes(), names.start(i), names.end(i));
        }
        // A loop that only looks up lets the reads of a large deck wait for memory at the same time.
        for (int row = 0; row < calls.rows; row++) {
            rateIds[row] = CallCost.appliesTo(calls, rated, row) ? findRateId(row) : -1;
        }
        for (int row = 0; row < calls.rows; row++) {
            costs[row] = rateIds[row] < 0 ? CallCost.of(gapOf(row)) : costOf(row);
        }
    }

    /** Suppliers go by the states of the two numbers, whatever the customer's tariff calls local. */
    private int findRateId(int row) {
        RateDeck deck = deckOf(row);
        if (deck == null) {
            return -1;
        }
        Jurisdiction jurisdiction = Jurisdiction.byState(places.calling[row], places.called[row]);
        Jurisdiction otherwise =
                RateDeck.standInFor(jurisdiction, Place.stateId(places.called[row]) == Place.FOREIGN_STATE);
        return deck.findRateId(deckNumber(row), calls.calling[row], dayOf(row), jurisdiction, otherwise);
    }

    private long deckNumber(int row) {
        if (comesIn(row)) {
            return calls.calling[row];
        }
        // A ported number costs what its location routing number does.
        return PhoneNumber.isTenDigit(calls.lrn[row]) ? calls.lrn[row] : calls.called[row];
    }

    private int dayOf(int row) {
        return clock.localDay(calls.answerMillis[row]);
    }

    private @Nullable RateDeck deckOf(int row) {
        Supplier supplier = suppliersById[(int) calls.supplier.ids[row]];
        if (supplier == null) {
            return null;
        }
        return !comesIn(row) ? supplier.deck() : isTollFree(row) ? supplier.tollFreeDeck() : supplier.inboundDeck();
    }

    private boolean isTollFree(int row) {
        return RatingDecision.callClass(rated.decision[row]) == CallClass.TOLL_FREE;
    }

    private boolean comesIn(int row) {
        return CallCost.comesIn(calls, rated, row);
    }

    /** A record that has no cost by its nature gets the same value under any configuration, and so is never revised. */
    private CallCost.Gap gapOf(int row) {
        if (suppliersById[(int) calls.supplier.ids[row]] == null || !CallCost.appliesTo(calls, rated, row)) {
            return CallCost.Gap.UNKNOWN_SUPPLIER;
        }
        if (deckOf(row) != null || !comesIn(row)) {
            return CallCost.Gap.NO_RATE;
        }
        return isTollFree(row) ? CallCost.Gap.NO_TOLL_FREE_DECK : CallCost.Gap.NO_INBOUND_DECK;
    }

    private long costOf(int row) {
        RateDeck deck = Objects.requireNonNull(deckOf(row));
        Rate.Timed rate = deck.rate(rateIds[row]);
        Rate.MinutePrices prices = rate.pricesByPeriod().get(0);
        int firstSeconds = rate.increments().firstSeconds();
        // Dividing by 60 is exact: every rate is a multiple of 60 units.
        long units = prices.firstUnitsPerMinute() / 60 * firstSeconds
                + prices.laterUnitsPerMinute() / 60 * (billedSeconds(rate, row) - firstSeconds);
        return CallCost.of(
                rate.limits().apply(units),
                PhoneNumber.isInternational(calls.called[row])
                        ? deck.findPrefixDigits(deckNumber(row), calls.calling[row], dayOf(row))
                        : 1);
    }

    private int billedSeconds(Rate.Timed rate, int row) {
        Rate.Increments steps = rate.increments();
        return steps.firstSeconds()
                + steps.laterSeconds()
                        * steps.laterIncrementsIn(calls.durationMillis[row] - steps.firstSeconds() * 1000L);
    }
}
