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

/**
 * One toll plan, compiled: for each called state and jurisdiction, the plan's rules that can apply, in the order in
 * which the tariff lists them. Immutable.
 */
final class TollPrices {
    static final int NO_MILES = -1;

    private static final int JURISDICTIONS = Jurisdiction.values().length;

    private final CompiledRule[][] rulesByDestination;

    /** A toll rule compiled for one jurisdiction. It has one price, or a price for each row of its rate deck. */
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

        /** Null if the call is outside the rule's mileage band, or the rate deck has no price for it. */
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
                List<CompiledRule> applicable = new ArrayList<>();
                for (TollPlan.Rule rule : plan.rules()) {
                    if (rule.matches(jurisdiction, states.get(state))) {
                        applicable.add(compiled.computeIfAbsent(
                                rule, key -> new CompiledRule(key, jurisdiction, priceCompiler)));
                    }
                }
                rulesByDestination[state * JURISDICTIONS + jurisdiction.ordinal()] =
                        applicable.toArray(new CompiledRule[0]);
            }
        }
    }

    /**
     * The price from the first rule that has one for the call, or null if no rule has.
     *
     * @param miles the distance, or {@link #NO_MILES}, which is in no mileage band
     * @param routedTo the number to look up in a rate deck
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
