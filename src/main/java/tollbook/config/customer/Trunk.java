package tollbook.config.customer;

import java.math.BigDecimal;
import tollbook.config.tariff.TrunkRoute;

/**
 * A trunk group that carries access traffic.
 *
 * @param billingPercent our share of its miles, where the route is shared with another carrier
 */
public record Trunk(String name, TrunkRoute route, BigDecimal miles, BigDecimal billingPercent) {}
