package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Mileage;

/**
 * All the prices that one subscription has under one tariff version. A call that needs a null price is suspended,
 * except as noted for {@code card}.
 *
 * @param toll null if the line has no toll plan
 * @param tollByOtherCarrier whether another carrier bills the line's toll calls
 * @param tollFree for calls to the line, if it is a toll-free number
 * @param card for the carrier's own calling card; if null, a card call is rated as operator-assisted
 * @param tollPeriods also for toll-free and card calls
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
