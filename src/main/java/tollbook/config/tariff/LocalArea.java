package tollbook.config.tariff;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.ConfigValue;

/**
 * Says which calls are local, and in which band. A band is a group of exchanges with one price, usually by distance.
 * The "home" exchange is the caller's.
 *
 * @param exchanges for each home exchange that the tariff lists, the band of each exchange that is local to it
 * @param otherExchanges the rules for every home exchange that is not listed
 * @param rateCenterReferences each value in the tariff that names a rate center, to be checked if a line uses the
 *     tariff
 * @param isNone whether the tariff says that no call is local, so that no number needs a rate center
 */
public record LocalArea(
        Map<String, Map<String, Integer>> exchanges,
        OtherExchanges otherExchanges,
        List<ConfigValue> rateCenterReferences,
        boolean isNone) {
    /** The band of a local call under a tariff that has no bands. */
    public static final int NO_BAND = 0;

    public static final int MAX_BAND = 99;

    /**
     * The local area of a home exchange that the tariff does not list.
     *
     * @param ownExchangeBand the band of calls within the exchange, or null if no rule makes those calls local
     * @param usesLocalAreasTable whether the pairs in local-areas.csv are local
     * @param bandByMaxMiles the bands of calls within the LATA, keyed by the greatest distance that each band covers
     */
    public record OtherExchanges(
            @Nullable Integer ownExchangeBand,
            boolean usesLocalAreasTable,
            NavigableMap<Integer, Integer> bandByMaxMiles) {}

    /** Whether the tariff gives this home exchange a local area. */
    public boolean coversHome(String rateCenter) {
        return exchanges.containsKey(rateCenter)
                || otherExchanges.ownExchangeBand != null
                || otherExchanges.usesLocalAreasTable;
    }
}
