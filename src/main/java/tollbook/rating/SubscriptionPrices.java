package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Mileage;

/**
 * The prices that one subscription has under one tariff version. A null price means that there is no rate.
 *
 * @param toll null if the line has no toll plan
 */
record SubscriptionPrices(
        LocalPrices local,
        @Nullable TollPrices toll,
        boolean tollByOtherCarrier,
        @Nullable PricesByJurisdiction tollFree,
        @Nullable PricesByJurisdiction card,
        PerUsePrices perUse,
        Mileage mileage,
        RatePeriodIds localPeriods,
        RatePeriodIds tollPeriods) {}
