package tollbook.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import tollbook.numbering.Place;
import tollbook.numbering.RateCenters;
import tollbook.support.LongIntMap;
import tollbook.tariff.LocalArea;

/**
 * Tells local calls from toll under one tariff version. A local call gets a route, which indexes a plan's prices.
 *
 * <p>Each pair of exchanges that the tariff lists is a route of its own, since a plan may make that one pair flat.
 * Calls that a general rule makes local share the route whose number is their band.
 */
final class LocalRoutes {
    static final int NOT_LOCAL = LongIntMap.ABSENT;

    private final LongIntMap routeByPair = new LongIntMap();
    private final List<Listed> listed = new ArrayList<>();
    private final boolean[] homeHasTable;
    private final int ownExchangeRoute;
    private final int[] routeByMiles;
    private final byte[] bandByRoute;

    /** A route, with the exchanges that the tariff names for it, or "" for one that follows from a rule. */
    record Listed(String home, String called, int band, boolean used) {}

    LocalRoutes(LocalArea area, RateCenters centers) {
        LocalArea.OtherExchanges others = area.others();
        for (int band = 0; band <= LocalArea.MOST_BAND; band++) {
            boolean used = Objects.equals(others.ownExchangeBand(), band)
                    || others.bandByMostMiles().containsValue(band)
                    || (band == LocalArea.NO_BAND && others.usesLocalAreasTable());
            listed.add(new Listed("", "", band, used));
        }
        homeHasTable = new boolean[centers.all().size()];
        area.exchanges().forEach((home, bands) -> addTable(centers, home, bands));
        for (RateCenters.LocalPair pair : centers.localPairs()) {
            if (others.usesLocalAreasTable() && !homeHasTable[pair.from().id()]) {
                routeByPair.put(key(pair.from().id(), pair.to().id()), LocalArea.NO_BAND);
            }
        }
        ownExchangeRoute = Objects.requireNonNullElse(others.ownExchangeBand(), NOT_LOCAL);
        NavigableMap<Integer, Integer> byMiles = others.bandByMostMiles();
        routeByMiles = new int[byMiles.isEmpty() ? 0 : byMiles.lastKey() + 1];
        Arrays.setAll(
                routeByMiles,
                miles -> Objects.requireNonNull(byMiles.ceilingEntry(miles)).getValue());
        bandByRoute = new byte[listed.size()];
        for (int route = 0; route < bandByRoute.length; route++) {
            bandByRoute[route] = (byte) listed.get(route).band;
        }
    }

    private void addTable(RateCenters centers, String homeName, Map<String, Integer> bands) {
        int home = Objects.requireNonNull(centers.named(homeName)).id();
        homeHasTable[home] = true;
        bands.forEach((called, band) -> {
            routeByPair.put(
                    key(home, Objects.requireNonNull(centers.named(called)).id()), listed.size());
            listed.add(new Listed(homeName, called, band, true));
        });
    }

    /** The route between two places that both have a rate center, or {@link #NOT_LOCAL}. */
    int route(long from, long to, int miles) {
        int route = routeByPair.get(key(Place.center(from), Place.center(to)));
        if (route != NOT_LOCAL || homeHasTable[Place.center(from)]) {
            return route;
        }
        if (Place.center(from) == Place.center(to) && ownExchangeRoute != NOT_LOCAL) {
            return ownExchangeRoute;
        }
        return miles < routeByMiles.length && Place.lata(from) == Place.lata(to) ? routeByMiles[miles] : NOT_LOCAL;
    }

    int band(int route) {
        return bandByRoute[route];
    }

    /** Every route, at its own index. */
    List<Listed> all() {
        return listed;
    }

    private static long key(int from, int to) {
        return (long) from << 32 | to;
    }
}
