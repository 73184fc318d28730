package tollbook.rating;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.numbering.Jurisdiction;
import tollbook.numbering.Place;
import tollbook.tariff.Bounds;
import tollbook.tariff.Deck;
import tollbook.tariff.Rate;
import tollbook.tariff.TollPlan;
import tollbook.tariff.UsageCodes;
import tollbook.time.Days;

/** One toll plan's rules for each jurisdiction and called state, in the order in which they are tried. */
final class TollPrices {
    static final int NO_MILES = -1;

    private static final int JURISDICTIONS = Jurisdiction.values().length;

    private final Choice[][] choices;

    /** A rule compiled for one jurisdiction. It has one price, or one for each row of its deck. */
    private static final class Choice {
        final @Nullable Bounds miles;
        final @Nullable Deck deck;
        final @Nullable Price[] prices;

        Choice(TollPlan.Rule rule, Jurisdiction jurisdiction, PriceBook book) {
            miles = rule.miles();
            deck = rule.deck();
            Function<Rate, Price> compile =
                    rate -> book.longDistance(rate, UsageCodes.TOLL, "Toll calls", jurisdiction);
            prices = new Price[deck == null ? 1 : deck.rows().size()];
            IdentityHashMap<Rate, Price> shared = new IdentityHashMap<>();
            for (int i = 0; i < prices.length; i++) {
                Rate rate = deck == null ? rule.rate() : deck.rows().get(i).rateFor(jurisdiction);
                prices[i] = rate == null ? null : shared.computeIfAbsent(rate, compile);
            }
        }

        @Nullable
        Price priceOf(Call call, int callMiles, long routedTo) {
            if (miles != null && !miles.contains(callMiles)) {
                return null;
            }
            if (deck == null) {
                return prices[0];
            }
            Deck.Row row = deck.find(routedTo, Days.ofLocalMillis(call.localMillis));
            if (row != null && call.trace != null) {
                call.trace.deck(deck, row);
            }
            return row == null ? null : prices[row.index()];
        }
    }

    TollPrices(TollPlan plan, List<String> states, PriceBook book) {
        choices = new Choice[states.size() * JURISDICTIONS][];
        for (Jurisdiction jurisdiction : Jurisdiction.values()) {
            IdentityHashMap<TollPlan.Rule, Choice> compiled = new IdentityHashMap<>();
            for (int state = 0; state < states.size(); state++) {
                List<Choice> fitting = new ArrayList<>();
                for (TollPlan.Rule rule : plan.rules()) {
                    if (rule.fits(jurisdiction, states.get(state))) {
                        fitting.add(compiled.computeIfAbsent(rule, key -> new Choice(key, jurisdiction, book)));
                    }
                }
                choices[state * JURISDICTIONS + jurisdiction.ordinal()] = fitting.toArray(new Choice[0]);
            }
        }
    }

    /**
     * The price that the first fitting rule gives, or null.
     *
     * @param miles or {@link #NO_MILES}, which no mileage band fits
     * @param routedTo the number that a deck goes by
     */
    @Nullable
    Price of(Call call, Jurisdiction jurisdiction, long calledPlace, int miles, long routedTo) {
        for (Choice choice : choices[Place.state(calledPlace) * JURISDICTIONS + jurisdiction.ordinal()]) {
            Price price = choice.priceOf(call, miles, routedTo);
            if (price != null) {
                return price;
            }
        }
        return null;
    }
}
