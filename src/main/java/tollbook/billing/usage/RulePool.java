package tollbook.billing.usage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.RuleEffect;

/** One use of a rule in a month: for one telephone number, or for the lines that share the rule. For one thread. */
final class RulePool {
    /** The telephone number, or "" for a rule that lines share. */
    final String item;

    /** As the latest row has it, so that the tariff's version at the end of the month counts. */
    SubscribedRule subscribed;

    private int lastDay = Integer.MIN_VALUE;
    private @Nullable CoveredLines lines;
    private @Nullable CoveredCalls calls;
    private @Nullable CoveredCalls whole;

    /** Each number's days of service, with a bit for each. It is filled only if the rule's amount depends on them. */
    private Map<Long, Integer> daysByNumber = Map.of();

    RulePool(SubscribedRule subscribed, String item) {
        this.subscribed = subscribed;
        this.item = item;
    }

    /** Adds the usage of a row of lines.csv that has the rule. */
    void add(
            SubscribedRule own,
            SubscriberLine line,
            BillingMonth month,
            List<UsageTotal> usage,
            ListedCharges.@Nullable RowParts listed) {
        // Plain allowances that are pooled may differ among plans. The first line's then stands for all.
        if (Math.min(line.lastDay(), month.lastDay()) > lastDay
                && (lastDay == Integer.MIN_VALUE || !own.rule.isPlainPool())) {
            subscribed = own;
            lastDay = Math.min(line.lastDay(), month.lastDay());
        }
        MonthRule rule = own.rule;
        if (rule.scope().pooled() || rule.scope().prorated()) {
            daysByNumber = daysByNumber.isEmpty() ? new HashMap<>() : daysByNumber;
            int days = month.overlapDays(line.firstDay(), line.lastDay());
            daysByNumber.merge(
                    line.number(),
                    (int) ((1L << days) - 1) << Math.max(0, line.firstDay() - month.firstDay()),
                    (a, b) -> a | b);
        }
        if (rule.effect() instanceof RuleEffect.Allowance allowance
                && (listed == null || allowance.kind() == RuleEffect.Allowance.Kind.ROUND_TOTAL)) {
            lines = lines == null ? new CoveredLines() : lines;
            lines.collect(rule, allowance, usage);
        } else if (listed != null) {
            calls = calls == null ? new CoveredCalls() : calls;
            calls.collect(listed.parts(), usage, listed.filters().bitOf(rule.filter()), own);
            if (rule.effect() instanceof RuleEffect.Surcharge surcharge && surcharge.whole() != null) {
                whole = whole == null ? new CoveredCalls() : whole;
                whole.collect(listed.parts(), usage, listed.filters().bitOf(surcharge.whole()), own);
            }
        }
    }

    void apply(InvoiceDraft draft) {
        if (lines == null) {
            new RuleAmounts(this, Objects.requireNonNullElseGet(calls, CoveredCalls::new), draft)
                    .add(Objects.requireNonNullElseGet(whole, CoveredCalls::new));
        } else if (!lines.lines.isEmpty() && subscribed.rule.effect() instanceof RuleEffect.Allowance allowance) {
            lines.credit(this, allowance, scale(allowance.limit(), draft.month()), draft);
        }
    }

    /** A rule's amount for this pool: two lines that pool 100 minutes each have 200, and so have two of a service. */
    long scale(long amount, BillingMonth month) {
        MonthRule.Scope scope = subscribed.rule.scope();
        if (!scope.prorated()) {
            return Math.multiplyExact(
                    Math.multiplyExact(amount, subscribed.quantity), scope.pooled() ? daysByNumber.size() : 1);
        }
        if (scope.pooled()) {
            return daysByNumber.values().stream()
                    .mapToLong(days -> subscribed.prorate(amount, days, month))
                    .sum();
        }
        return subscribed.prorate(
                amount,
                scope.level() == MonthRule.Level.SERVICE
                        ? SubscribedRule.ALL_DAYS
                        : daysByNumber.values().stream().reduce(0, (a, b) -> a | b),
                month);
    }

    /** Ends a working, if the amount is not simply the tariff's. */
    String describeSharing() {
        MonthRule.Scope scope = subscribed.rule.scope();
        return (scope.pooled()
                        ? daysByNumber.size() > 1 ? ", for " + daysByNumber.size() + " lines together" : ""
                        : item.isEmpty() ? ", for all the lines that share the rule" : "")
                + (subscribed.quantity > 1 ? ", with up to " + subscribed.quantity + " of the service" : "")
                + (scope.prorated() ? ", by the days in service" : "");
    }
}
