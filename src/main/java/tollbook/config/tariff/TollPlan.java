package tollbook.config.tariff;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;

/**
 * What a line pays for toll calls.
 *
 * @param rules in order of priority: the first rule that matches a call prices the call
 */
public record TollPlan(MonthlyItem monthly, List<Rule> rules, List<Allowance> allowances) {
    /** The value of {@code toll_plan} in lines.csv for a line whose toll calls another carrier bills. */
    public static final String OTHER_CARRIER = "other-carrier";

    /**
     * The rate for some destinations. Exactly one of {@code rate} and {@code deck} is set.
     *
     * @param states the called states or territories to which the rule is limited; empty for any
     * @param miles the distances to which the rule is limited; null for any
     */
    public record Rule(
            Set<Jurisdiction> jurisdictions,
            Set<String> states,
            @Nullable IntRange miles,
            @Nullable Rate rate,
            @Nullable RateDeck deck) {
        public boolean matches(Jurisdiction jurisdiction, String calledState) {
            return jurisdictions.contains(jurisdiction) && (states.isEmpty() || states.contains(calledState));
        }
    }
}
