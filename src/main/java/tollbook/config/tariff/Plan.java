package tollbook.config.tariff;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The basic service that a line subscribes to.
 *
 * @param lineClass the class, such as "residence", by which fees and features are priced; "" if the plan is not an
 *     access line, and so pays no fees
 * @param centrex whether lines on this plan share 911 fees, as Centrex lines do
 * @param local the prices of local calls, or null if the plan has none
 * @param toll the toll plan that this plan includes, or null if the line chooses its own
 * @param tollFree the rates of calls to the line if it is a toll-free number, otherwise null
 * @param inbound the rates of other calls to the line, or null if they are free
 * @param features the features that the plan includes at no extra charge
 */
public record Plan(
        MonthlyItem monthly,
        String lineClass,
        boolean centrex,
        boolean billedInArrears,
        @Nullable LocalPricing local,
        @Nullable TollPlan toll,
        @Nullable List<RateRule> tollFree,
        @Nullable List<RateRule> inbound,
        Set<String> features,
        List<MonthRule> monthRules) {
    /** A placeholder for a plan that a tariff version does not have. It prices nothing. */
    public static final Plan NONE =
            new Plan(MonthlyItem.free("", ""), "", false, false, null, null, null, null, Set.of(), List.of());
}
