package tollbook.rating;

import java.util.EnumSet;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.Rate;

/**
 * The rate of toll-free or card calls, with a separate meter for each jurisdiction that the two ends' states can give:
 * intrastate, interstate, international and unknown. The price is the same in all four. Immutable.
 */
final class PricesByJurisdiction {
    private final Price[] prices = new Price[Jurisdiction.values().length];

    PricesByJurisdiction(Rate rate, String code, String description, PriceCompiler priceCompiler) {
        for (Jurisdiction jurisdiction : EnumSet.range(Jurisdiction.INTRASTATE, Jurisdiction.UNKNOWN)) {
            prices[jurisdiction.ordinal()] = priceCompiler.longDistance(rate, code, description, jurisdiction);
        }
    }

    Price of(Jurisdiction jurisdiction) {
        return prices[jurisdiction.ordinal()];
    }
}
