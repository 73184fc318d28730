package tollbook.config.tariff;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The prices that are the same on every plan of a tariff.
 *
 * @param card the price of the minutes of the carrier's own calling card
 * @param areaDirectoryIsToll whether NPA-555-1212 is a toll call like any other, and not directory assistance
 */
public record CallCharges(
        Map<ChargeCode, PerUsePrice> charges, @Nullable Rate card, boolean areaDirectoryIsToll) {
    /**
     * The price of one use.
     *
     * @param freeWithFeature a feature that exempts a line from it, or ""
     */
    public record PerUsePrice(long units, String ref, boolean freeFromPayphone, String freeWithFeature) {}
}
