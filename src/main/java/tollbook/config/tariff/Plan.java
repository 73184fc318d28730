package tollbook.config.tariff;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a line subscribes to.
 *
 * @param lineClass by which fees and features are priced; "" for what is no access line, and pays no fees
 * @param centrex whether its lines share a 911 fee
 * @param toll the toll plan that a package brings with it
 * @param tollFree the price of calls to the line, if it is a toll-free number
 * @param features those that come with the plan at no further charge
 */
public record Plan(
        MonthlyItem monthly,
        String lineClass,
        boolean centrex,
        boolean billedInArrears,
        @Nullable LocalPricing local,
        @Nullable TollPlan toll,
        @Nullable Rate tollFree,
        Set<String> features,
        List<Allowance> allowances) {
    /** Stands in for a plan that a tariff version lacks. It prices nothing. */
    public static final Plan NONE =
            new Plan(MonthlyItem.free("", ""), "", false, false, null, null, null, Set.of(), List.of());
}
