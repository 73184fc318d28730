package tollbook.config.customer;

import java.math.BigDecimal;
import tollbook.config.tariff.TrunkRoute;

/**
 * A row of trunks.csv: a trunk group that carries access traffic.
 *
 * @param billingPercent the share of the miles that we bill, where another carrier provides part of the route
 */
public record Trunk(String name, TrunkRoute route, BigDecimal miles, BigDecimal billingPercent) {
    public static final BigDecimal WHOLE_ROUTE_PERCENT = BigDecimal.valueOf(100);
}
