package tollbook.rating;

import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;

/**
 * The prices of a rate deck for one kind of call and jurisdiction. A deck may have a hundred thousand, so each is
 * compiled when a call first needs it. Threads may race to do so, as a {@link Price} is immutable.
 */
final class DeckPrices {
    private final RateDeck deck;
    private final Jurisdiction jurisdiction;
    private final int[] meters;
    private @Nullable Price @Nullable [] byRateId;

    DeckPrices(RateDeck deck, Jurisdiction jurisdiction, int meter) {
        this.deck = deck;
        this.jurisdiction = jurisdiction;
        meters = new int[] {meter};
    }

    /** Null if the deck has no price for the call, and {@link Price#BLOCKED} if it refuses the call. */
    @Nullable
    Price of(RetailCall call, long number) {
        RateDeck.Row row = deck.find(number, call.calling(), Days.ofLocalMillis(call.localMillis));
        if (row == null) {
            return null;
        }
        if (call.trace != null) {
            call.trace.onDeckRowFound(deck, row);
        }
        int id = row.rateId(jurisdiction);
        if (id < 0) {
            return row.isBlocked() ? Price.BLOCKED : null;
        }
        @Nullable Price[] prices = byRateId;
        Price price = prices == null ? null : prices[id];
        return price == null ? compile(id) : price;
    }

    private Price compile(int id) {
        @Nullable Price[] prices = byRateId;
        if (prices == null) {
            prices = new Price[deck.rateCount()];
            byRateId = prices;
        }
        Rate.Timed rate = deck.rate(id);
        Price price = Price.timed(new TimedPrice(rate, null, meters), rate.freeUnderMillis());
        prices[id] = price;
        return price;
    }
}
