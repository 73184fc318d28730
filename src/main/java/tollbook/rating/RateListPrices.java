package tollbook.rating;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.Days;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.numbering.Place;
import tollbook.config.tariff.CallSelector;
import tollbook.config.tariff.IntRange;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.RateRule;
import tollbook.config.tariff.UsageCodes;

/**
 * A list of rates, compiled: for each called state and jurisdiction, the rules that can apply, in the order in which the
 * tariff lists them. Immutable.
 */
final class RateListPrices {
    private static final int JURISDICTIONS = Jurisdiction.values().length;

    private final CompiledRule[][] rulesByDestination;

    /** The kinds of call that have a list of rates. */
    enum Kind {
        TOLL(UsageCodes.TOLL, "Toll calls"),
        TOLL_FREE(UsageCodes.TOLL_FREE, "Toll-free calls"),
        INBOUND(UsageCodes.INBOUND, "Inbound calls"),
        CARD(UsageCodes.CARD_MINUTES, "Calling card calls");

        private final String code;
        private final String description;

        Kind(String code, String description) {
            this.code = code;
            this.description = description;
        }

        /** Only toll calls are told apart by LATA. */
        private Set<Jurisdiction> jurisdictions() {
            return EnumSet.range(this == TOLL ? Jurisdiction.INTRALATA : Jurisdiction.INTRASTATE, Jurisdiction.UNKNOWN);
        }
    }

    /** A rule compiled for one jurisdiction. It has one price, or a price for each row of its rate deck. */
    private static final class CompiledRule {
        final RateRule rule;
        final @Nullable IntRange miles;

        /** Null if the rule goes by place alone, as most do. */
        final @Nullable CallSelector calls;

        final @Nullable DeckPrices deck;
        final @Nullable Price price;

        CompiledRule(RateRule rule, Kind kind, Jurisdiction jurisdiction, PriceCompiler priceCompiler) {
            this.rule = rule;
            miles = rule.calls().miles();
            calls = rule.calls().goesByPlaceAlone() ? null : rule.calls();
            deck = rule.deck() == null ? null : priceCompiler.deck(rule.deck(), kind.code, kind.description, jurisdiction);
            price = rule.rate() == null ? null : priceCompiler.longDistance(rule.rate(), kind.code, kind.description, jurisdiction);
        }

        /** Null if the call does not fit the rule, or the rate deck has no price for it. */
        @Nullable
        Price priceOf(RetailCall call, long deckNumber) {
            if ((miles != null && !miles.contains(call.miles())) || (calls != null && !calls.matches(call))) {
                return null;
            }
            return deck == null ? price : deck.of(call, deckNumber);
        }
    }

    RateListPrices(List<RateRule> rules, Kind kind, List<String> states, PriceCompiler priceCompiler) {
        rulesByDestination = new CompiledRule[states.size() * JURISDICTIONS][];
        for (Jurisdiction jurisdiction : kind.jurisdictions()) {
            IdentityHashMap<RateRule, CompiledRule> compiled = new IdentityHashMap<>();
            for (int state = 0; state < states.size(); state++) {
                List<CompiledRule> applicable = new ArrayList<>();
                for (RateRule rule : rules) {
                    if (rule.calls().mayMatch(jurisdiction, states.get(state))) {
                        applicable.add(compiled.computeIfAbsent(
                                rule, key -> new CompiledRule(key, kind, jurisdiction, priceCompiler)));
                    }
                }
                rulesByDestination[state * JURISDICTIONS + jurisdiction.ordinal()] =
                        applicable.toArray(new CompiledRule[0]);
            }
        }
    }

    /**
     * The price from the first rule that has one for the call, or null if no rule has or a deck blocks the call.
     *
     * @param deckNumber the number to look up in a rate deck
     */
    @Nullable
    Price of(RetailCall call, long deckNumber) {
        for (CompiledRule choice :
                rulesByDestination[Place.stateId(call.calledPlace) * JURISDICTIONS + call.jurisdiction.ordinal()]) {
            Price price = choice.priceOf(call, deckNumber);
            if (price != null) {
                if (call.trace != null) {
                    call.trace.onRuleChosen(choice.rule);
                }
                return price == Price.BLOCKED ? null : price;
            }
        }
        return null;
    }
}
