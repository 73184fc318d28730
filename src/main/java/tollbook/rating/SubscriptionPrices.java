package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Mileage;

/**
 * All the prices that one subscription has under one tariff version. A call that needs a null price is suspended,
 * except as noted for {@code card}.
 *
 * @param toll null if the line has no toll plan
 * @param tollByOtherCarrier whether another carrier bills the line's toll calls
 * @param tollFree for calls to the line, if it is a toll-free number
 * @param inbound for other calls to the line; if null, they are skipped
 * @param needsRateCenters whether a call within a state could be local, or priced by its miles
 * @param card for the carrier's own calling card; if null, a card call is rated as operator-assisted
 * @param tollPeriods also for toll-free and card calls
 */
record SubscriptionPrices(
        LocalPrices local,
        @Nullable RateListPrices toll,
        boolean tollByOtherCarrier,
        @Nullable RateListPrices tollFree,
        @Nullable RateListPrices inbound,
        @Nullable RateListPrices card,
        boolean needsRateCenters,
        @Nullable RatePeriodCalendar tollCalendar,
        PerUsePrices perUse,
        Mileage mileage,
        RatePeriodIds localPeriods,
        RatePeriodIds tollPeriods) {}
