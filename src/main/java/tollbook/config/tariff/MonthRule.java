package tollbook.config.tariff;

import java.util.Set;

/**
 * A tariff's rule for an invoice line that is worked out from the month's calls: an allowance, tiers, a volume discount,
 * a surcharge or a minimum. Each is a choice of calls, a scope and an effect.
 *
 * @param code the code of the rule's own line, such as {@code allowance.minutes}
 */
public record MonthRule(
        InvoiceCode code, String name, String ref, ChargeFilter filter, Scope scope, RuleEffect effect) {

    /** Whose calls are added up. */
    public enum Level {
        LINE,
        /** All of the account's lines that have the rule. */
        ACCOUNT,
        /** The account's lines on the tariff of the service that has the rule. */
        SERVICE
    }

    /**
     * The lines that a rule is for, and how they share it.
     *
     * @param plans the plans that a line must be on; empty for any
     * @param requiredFeature a feature that a line must have, or ""
     * @param pooled whether each telephone number adds the rule's amount again
     * @param prorated whether part of a month has only that part of the amount
     */
    public record Scope(Level level, Set<String> plans, String requiredFeature, boolean pooled, boolean prorated) {
        public boolean includes(String plan, Set<String> features) {
            return (plans.isEmpty() || plans.contains(plan))
                    && (requiredFeature.isEmpty() || features.contains(requiredFeature));
        }
    }

    /** Whether a line's usage lines show all that the rule needs. If not, billing reads the line's calls. */
    public boolean goesByUsageLines() {
        return effect instanceof RuleEffect.Allowance allowance
                && !allowance.inCallOrder()
                && filter.calls().equals(CallSelector.ANY);
    }

    /** Whether it is a pooled allowance of whole usage lines, as the first release had. */
    public boolean isPlainPool() {
        return scope.pooled && !scope.prorated && goesByUsageLines();
    }
}
