package tollbook.rating;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.LocalPricing;
import tollbook.config.tariff.Rate;

/** One plan's price for each of the tariff's {@link LocalRoutes}. Immutable. */
final class LocalPrices {
    private final LocalRoutes routes;
    private final @Nullable Price[] byRoute;

    LocalPrices(@Nullable LocalPricing pricing, LocalRoutes routes, PriceCompiler priceCompiler) {
        this.routes = routes;
        byRoute = new Price[routes.all().size()];
        for (int i = 0; pricing != null && i < byRoute.length; i++) {
            LocalRoutes.LocalRoute route = routes.all().get(i);
            boolean flat =
                    pricing.flatExchanges().getOrDefault(route.home(), Set.of()).contains(route.called());
            Rate rate = flat ? Rate.FLAT : pricing.rateFor(route.band());
            byRoute[i] = rate == null || !route.used() ? null : priceCompiler.local(rate, route.band());
        }
    }

    LocalRoutes routes() {
        return routes;
    }

    /** The price of a local call on a route, or null if the plan has no rate for the route's band. */
    @Nullable
    Price of(int route) {
        return byRoute[route];
    }
}
