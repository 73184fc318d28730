package tollbook.tariff;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a line subscribes to.
 *
 * @param toll the toll plan that a package brings with it
 * @param tollFree the price of calls to the line, if it is a toll-free number
 * @param features those that come with the plan at no further charge
 */
public record Plan(
        Monthly monthly,
        boolean billedInArrears,
        @Nullable LocalPricing local,
        @Nullable TollPlan toll,
        @Nullable Rate tollFree,
        Set<String> features,
        List<Allowance> allowances) {
    /** Stands in for a plan that a tariff version lacks. It prices nothing. */
    public static final Plan NONE = new Plan(new Monthly("", 0, ""), false, null, null, null, Set.of(), List.of());
}
