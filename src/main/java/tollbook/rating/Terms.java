package tollbook.rating;

import org.jspecify.annotations.Nullable;

/**
 * The prices that one subscription has under one tariff version. A null price means that there is no rate.
 *
 * @param toll null if the line has no toll plan
 */
record Terms(
        LocalPrices local,
        @Nullable TollPrices toll,
        boolean tollByOtherCarrier,
        @Nullable PricesByState tollFree,
        @Nullable PricesByState card,
        UseCharges uses,
        RatePeriods localPeriods,
        RatePeriods tollPeriods) {}
