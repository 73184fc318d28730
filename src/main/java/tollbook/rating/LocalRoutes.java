package tollbook.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import tollbook.common.LongIntMap;
import tollbook.config.numbering.Place;
import tollbook.config.numbering.RateCenters;
import tollbook.config.tariff.LocalArea;

/**
 * Tells local calls from toll calls under one tariff version. Immutable.
 *
 * <p>A local call gets a <em>route</em>: an index into each plan's {@link LocalPrices}. The first routes are the bands
 * themselves, and serve calls that a general rule makes local, such as "band 2 up to 10 miles". After them, each pair
 * of exchanges that the tariff lists has a route of its own, because a plan may make that one pair free.
 */
final class LocalRoutes {
    static final int NOT_LOCAL = LongIntMap.ABSENT;

    private final LongIntMap routeByPair = new LongIntMap();
    private final List<LocalRoute> routes = new ArrayList<>();
    /** By rate center id: whether the tariff lists the exchange's local area. If so, no general rule applies to it. */
    private final boolean[] homeHasTable;

    private final int ownExchangeRoute;
    private final int[] routeByMiles;
    private final byte[] bandByRoute;

    /**
     * One route.
     *
     * @param home the calling exchange, or "" for the route of a general rule; likewise {@code called}
     * @param used false for a band that no general rule gives, which needs no price
     */
    record LocalRoute(String home, String called, int band, boolean used) {}

    LocalRoutes(LocalArea area, RateCenters centers) {
        LocalArea.OtherExchanges others = area.otherExchanges();
        for (int band = 0; band <= LocalArea.MAX_BAND; band++) {
            boolean used = Objects.equals(others.ownExchangeBand(), band)
                    || others.bandByMaxMiles().containsValue(band)
                    || (band == LocalArea.NO_BAND && others.usesLocalAreasTable());
            routes.add(new LocalRoute("", "", band, used));
        }
        homeHasTable = new boolean[centers.all().size()];
        area.exchanges().forEach((home, bands) -> addTable(centers, home, bands));
        for (RateCenters.LocalPair pair : centers.localPairs()) {
            if (others.usesLocalAreasTable() && !homeHasTable[pair.from().id()]) {
                routeByPair.put(key(pair.from().id(), pair.to().id()), LocalArea.NO_BAND);
            }
        }
        ownExchangeRoute = Objects.requireNonNullElse(others.ownExchangeBand(), NOT_LOCAL);
        NavigableMap<Integer, Integer> byMiles = others.bandByMaxMiles();
        routeByMiles = new int[byMiles.isEmpty() ? 0 : byMiles.lastKey() + 1];
        Arrays.setAll(
                routeByMiles,
                miles -> Objects.requireNonNull(byMiles.ceilingEntry(miles)).getValue());
        bandByRoute = new byte[routes.size()];
        for (int route = 0; route < bandByRoute.length; route++) {
            bandByRoute[route] = (byte) routes.get(route).band;
        }
    }

    private void addTable(RateCenters centers, String homeName, Map<String, Integer> bands) {
        int home = Objects.requireNonNull(centers.named(homeName)).id();
        homeHasTable[home] = true;
        bands.forEach((called, band) -> {
            routeByPair.put(
                    key(home, Objects.requireNonNull(centers.named(called)).id()), routes.size());
            routes.add(new LocalRoute(homeName, called, band, true));
        });
    }

    /** The route between two places that both have a rate center, or {@link #NOT_LOCAL}. */
    int route(long from, long to, int miles) {
        int route = routeByPair.get(key(Place.centerId(from), Place.centerId(to)));
        if (route != NOT_LOCAL || homeHasTable[Place.centerId(from)]) {
            return route;
        }
        if (Place.centerId(from) == Place.centerId(to) && ownExchangeRoute != NOT_LOCAL) {
            return ownExchangeRoute;
        }
        return miles < routeByMiles.length && Place.lataId(from) == Place.lataId(to) ? routeByMiles[miles] : NOT_LOCAL;
    }

    int band(int route) {
        return bandByRoute[route];
    }

    /** All routes, in the order of their indexes. */
    List<LocalRoute> all() {
        return routes;
    }

    private static long key(int from, int to) {
        return (long) from << 32 | to;
    }
}
