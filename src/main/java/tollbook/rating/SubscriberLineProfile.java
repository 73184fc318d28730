package tollbook.rating;

import tollbook.common.time.ZoneClock;

/**
 * What rating needs to know about a line. Lines with the same subscription, rate center and bill day share one profile.
 *
 * @param clock the time zone of the line's rate center
 * @param homePlace the {@code Place} of the line's rate center
 * @param overridesPrefix whether that rate center differs from the one that the number's prefix gives
 */
record SubscriberLineProfile(
        ZoneClock clock,
        long homePlace,
        boolean overridesPrefix,
        int billDay,
        ByTariffVersion<SubscriptionPrices> prices) {}
