package tollbook.config.tariff;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.config.numbering.Jurisdiction;

/**
 * What a line pays for toll calls.
 *
 * @param rules of which the first that fits a call prices it
 */
public record TollPlan(MonthlyItem monthly, List<Rule> rules, List<Allowance> allowances) {
    /** In place of a toll plan's name, says that another carrier bills the line's toll. */
    public static final String OTHER_CARRIER = "other-carrier";

    /**
     * A rate for some destinations.
     *
     * @param states the called states or territories that it is limited to; empty for any
     * @param miles the distances that it is limited to; null for any
     * @param rate null if the deck gives the rates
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
