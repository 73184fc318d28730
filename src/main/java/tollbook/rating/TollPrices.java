package tollbook.rating;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.numbering.Jurisdiction;
import tollbook.numbering.Place;
import tollbook.tariff.TollPlan;
import tollbook.tariff.UsageCodes;

/** One toll plan's price for each jurisdiction and called state. */
final class TollPrices {
    private static final int JURISDICTIONS = Jurisdiction.values().length;

    private final @Nullable Price[] prices;

    TollPrices(TollPlan plan, List<String> states, PriceBook book) {
        prices = new Price[states.size() * JURISDICTIONS];
        // Last rule first, so that the first that fits is the one left standing.
        for (int i = plan.rules().size() - 1; i >= 0; i--) {
            for (Jurisdiction jurisdiction : Jurisdiction.values()) {
                fill(plan.rules().get(i), jurisdiction, states, book);
            }
        }
    }

    private void fill(TollPlan.Rule rule, Jurisdiction jurisdiction, List<String> states, PriceBook book) {
        Price price = null;
        for (int state = 0; state < states.size(); state++) {
            if (rule.fits(jurisdiction, states.get(state))) {
                price = price != null
                        ? price
                        : book.longDistance(rule.rate(), UsageCodes.TOLL, "Toll calls", jurisdiction);
                prices[state * JURISDICTIONS + jurisdiction.ordinal()] = price;
            }
        }
    }

    @Nullable
    Price of(Jurisdiction jurisdiction, long called) {
        return prices[Place.state(called) * JURISDICTIONS + jurisdiction.ordinal()];
    }
}
