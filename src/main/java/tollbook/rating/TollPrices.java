package tollbook.rating;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.IntRange;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.TollPlan;
import tollbook.config.tariff.UsageCodes;

/** One toll plan's rules for each jurisdiction and called state, in the order in which they are tried. */
final class TollPrices {
    static final int NO_MILES = -1;

    private static final int JURISDICTIONS = Jurisdiction.values().length;

    private final CompiledRule[][] rulesByDestination;

    /** A rule compiled for one jurisdiction. It has one price, or one for each row of its deck. */
    private static final class CompiledRule {
        final @Nullable IntRange miles;
        final @Nullable RateDeck deck;
        final @Nullable Price[] prices;

        CompiledRule(TollPlan.Rule rule, Jurisdiction jurisdiction, PriceCompiler priceCompiler) {
            miles = rule.miles();
            deck = rule.deck();
            Function<Rate, Price> compile =
                    rate -> priceCompiler.longDistance(rate, UsageCodes.TOLL, "Toll calls", jurisdiction);
            prices = new Price[deck == null ? 1 : deck.rows().size()];
            IdentityHashMap<Rate, Price> shared = new IdentityHashMap<>();
            for (int i = 0; i < prices.length; i++) {
                Rate rate = deck == null ? rule.rate() : deck.rows().get(i).rateFor(jurisdiction);
                prices[i] = rate == null ? null : shared.computeIfAbsent(rate, compile);
            }
        }

        @Nullable
        Price priceOf(RetailCall call, int callMiles, long routedTo) {
            if (miles != null && !miles.contains(callMiles)) {
                return null;
            }
            if (deck == null) {
                return prices[0];
            }
            RateDeck.Row row = deck.find(routedTo, Days.ofLocalMillis(call.localMillis));
            if (row != null && call.trace != null) {
                call.trace.onDeckRowFound(deck, row);
            }
            return row == null ? null : prices[row.index()];
        }
    }

    TollPrices(TollPlan plan, List<String> states, PriceCompiler priceCompiler) {
        rulesByDestination = new CompiledRule[states.size() * JURISDICTIONS][];
        for (Jurisdiction jurisdiction : Jurisdiction.values()) {
            IdentityHashMap<TollPlan.Rule, CompiledRule> compiled = new IdentityHashMap<>();
            for (int state = 0; state < states.size(); state++) {
                List<CompiledRule> fitting = new ArrayList<>();
                for (TollPlan.Rule rule : plan.rules()) {
                    if (rule.matches(jurisdiction, states.get(state))) {
                        fitting.add(compiled.computeIfAbsent(
                                rule, key -> new CompiledRule(key, jurisdiction, priceCompiler)));
                    }
                }
                rulesByDestination[state * JURISDICTIONS + jurisdiction.ordinal()] =
                        fitting.toArray(new CompiledRule[0]);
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
    Price of(RetailCall call, Jurisdiction jurisdiction, long calledPlace, int miles, long routedTo) {
        for (CompiledRule choice :
                rulesByDestination[Place.stateId(calledPlace) * JURISDICTIONS + jurisdiction.ordinal()]) {
            Price price = choice.priceOf(call, miles, routedTo);
            if (price != null) {
                return price;
            }
        }
        return null;
    }
}
