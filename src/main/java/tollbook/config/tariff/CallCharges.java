package tollbook.config.tariff;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The prices of calls that are the same on every plan of a tariff.
 *
 * @param card the rate for calls on the carrier's own calling card, or null if there is no card
 * @param areaDirectoryIsToll whether an area code plus 555-1212 is an ordinary toll call, not directory assistance
 */
public record CallCharges(
        Map<ChargeCode, PerUsePrice> charges, @Nullable Rate card, boolean areaDirectoryIsToll) {
    /**
     * The price of one use of a service, such as directory assistance.
     *
     * @param freeWithFeature a feature that exempts a line from the price, or ""
     */
    public record PerUsePrice(long units, String ref, boolean freeFromPayphone, String freeWithFeature) {}
}
