package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.numbering.Mileage;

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
        Mileage mileage,
        RatePeriods localPeriods,
        RatePeriods tollPeriods) {}
