package tollbook.config.tariff;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;

/**
 * Which calls are local, and in which band.
 *
 * @param exchanges for each home exchange with a table of its own, the band of each exchange that is local to it
 * @param otherExchanges the rules for every other home exchange
 * @param rateCenterReferences each place where the tariff names a rate center, to be checked if the tariff is used
 */
public record LocalArea(
        Map<String, Map<String, Integer>> exchanges,
        OtherExchanges otherExchanges,
        List<ConfigValue> rateCenterReferences) {
    public static final int NO_BAND = 0;
    public static final int MAX_BAND = 99;

    /**
     * The local area of a home exchange that has no table.
     *
     * @param ownExchangeBand the band of calls within the exchange, or null if no rule makes them local
     * @param usesLocalAreasTable whether the pairs in local-areas.csv are local
     * @param bandByMaxMiles the band of calls in the same LATA, by the greatest distance that it covers
     */
    public record OtherExchanges(
            @Nullable Integer ownExchangeBand,
            boolean usesLocalAreasTable,
            NavigableMap<Integer, Integer> bandByMaxMiles) {}

    public boolean coversHome(String rateCenter) {
        return exchanges.containsKey(rateCenter)
                || otherExchanges.ownExchangeBand != null
                || otherExchanges.usesLocalAreasTable;
    }
}
