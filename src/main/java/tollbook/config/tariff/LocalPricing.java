package tollbook.config.tariff;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a plan charges for local calls.
 *
 * @param byBand the rate of each band; under {@link LocalArea#NO_BAND}, the rate of all others
 * @param flatBands bands that the monthly price covers
 * @param flatExchanges for each home exchange, the exchanges that the monthly price covers, whatever their band
 */
public record LocalPricing(Map<Integer, Rate> byBand, Set<Integer> flatBands, Map<String, Set<String>> flatExchanges) {
    /** The rate of a call in a band, or null if the plan has none. */
    public @Nullable Rate rateFor(int band) {
        return flatBands.contains(band) ? Rate.FLAT : byBand.getOrDefault(band, byBand.get(LocalArea.NO_BAND));
    }
}
