package tollbook.config.tariff;

import java.util.List;

/**
 * What a line pays for toll calls.
 *
 * @param rules in order of priority: the first rule that matches a call prices the call
 */
public record TollPlan(MonthlyItem monthly, List<RateRule> rules, List<MonthRule> monthRules) {
    /** The value of {@code toll_plan} in lines.csv for a line whose toll calls another carrier bills. */
    public static final String OTHER_CARRIER = "other-carrier";
}
