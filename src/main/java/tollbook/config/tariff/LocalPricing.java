package tollbook.config.tariff;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a plan charges for local calls.
 *
 * @param byBand the rate of each band; the key {@link LocalArea#NO_BAND} gives the rate of all other bands
 * @param flatBands the bands whose calls the monthly price covers
 * @param flatExchanges for each home exchange, the called exchanges that the monthly price covers, in any band
 */
public record LocalPricing(Map<Integer, Rate> byBand, Set<Integer> flatBands, Map<String, Set<String>> flatExchanges) {
    /** The rate of a call in a band, or null if the plan has none. */
    public @Nullable Rate rateFor(int band) {
        return flatBands.contains(band) ? Rate.FLAT : byBand.getOrDefault(band, byBand.get(LocalArea.NO_BAND));
    }
}
