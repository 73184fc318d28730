package tollbook.rating;

import tollbook.common.time.ZoneClock;

/**
 * What lines with the same subscription and rate center have in common.
 *
 * @param homePlace the {@code Place} of its rate center
 * @param overridesPrefix whether the line's rate center is not the one that its number's prefix gives
 */
record LineProfile(
        ZoneClock clock,
        long homePlace,
        boolean overridesPrefix,
        int billDay,
        ByTariffVersion<SubscriptionPrices> prices) {}
