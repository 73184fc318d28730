package tollbook.customer;

import java.math.BigDecimal;
import tollbook.tariff.Route;

/**
 * A trunk group that carries access traffic.
 *
 * @param billingPercent our share of its miles, where the route is shared with another carrier
 */
public record Trunk(String name, Route route, BigDecimal miles, BigDecimal billingPercent) {}
