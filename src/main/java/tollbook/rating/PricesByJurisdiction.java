package tollbook.rating;

import java.util.EnumSet;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.Rate;

/** One rate, metered apart for each jurisdiction that goes by state alone, as toll-free and card calls are. */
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
