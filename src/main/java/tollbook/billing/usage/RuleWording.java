package tollbook.billing.usage;

import tollbook.common.money.Money;
import tollbook.config.tariff.RuleEffect;

/** Puts the working of a month's rule into words. */
final class RuleWording {
    private RuleWording() {}

    static String allowance(RuleEffect.Allowance allowance, long used, long limit) {
        UsageTotal.Measure measure = allowance.kind() == RuleEffect.Allowance.Kind.MINUTES
                ? UsageTotal.Measure.SECONDS
                : UsageTotal.Measure.CALLS;
        return switch (allowance.kind()) {
            case DOLLARS -> "up to " + dollars(limit) + " comes back";
            case MINUTES, CALLS ->
                measure.describe(Math.min(used, limit)) + " used of " + measure.describe(limit)
                        + (allowance.inCallOrder()
                                ? ", by the earliest calls, each at its own price"
                                : ", at the average price of all " + measure.describe(used));
            case CAP -> "all above " + dollars(limit) + " comes back";
            case ROUND_TOTAL -> "these are brought to their exact sum, rounded once";
        };
    }

    /** Such as "40,000 minutes that cost $400.00, at $0.008 a minute: $80.00 off". */
    static String step(RuleEffect.Step step, long seconds, long units, long creditUnits) {
        Long unitsPerMinute = step.unitsPerMinute();
        return UsageTotal.Measure.SECONDS.describe(seconds) + " that cost " + dollars(units)
                + (unitsPerMinute == null
                        ? ", less " + step.percentOff().toPlainString() + "%"
                        : ", at " + dollars(unitsPerMinute) + " a minute")
                + ": " + dollars(Math.abs(creditUnits)) + (creditUnits < 0 ? " more" : " off");
    }

    /** {@code amount} is in seconds, calls or cents. */
    static String amount(RuleEffect.Measure measure, long amount) {
        return switch (measure) {
            case MINUTES -> UsageTotal.Measure.SECONDS.describe(amount);
            case CALLS -> UsageTotal.Measure.CALLS.describe(amount);
            case DOLLARS -> "$" + Money.formatCents(amount);
        };
    }

    private static String dollars(long units) {
        return "$" + Money.formatUnits(units);
    }
}
