package tollbook.billing.subscription;

import tollbook.common.time.BillingMonth;
import tollbook.common.time.Days;
import tollbook.config.tariff.BillingRules;

/** The one-month minimum. A change of plan or features starts no new one. */
final class MinimumMonth {
    private MinimumMonth() {}

    /**
     * What a price owes on top of its days when the service ends, to make them one month. A service that ends within its
     * first month pays exactly one, so this is negative for 31 days that were each billed as a thirtieth.
     */
    static MonthFraction.Share topUp(
            ServiceTimeline timeline, BillingMonth month, BillingRules rules, long monthlyUnits) {
        BillingMonth previous = month.previous();
        if (!rules.minimumOneMonth()
                || !month.contains(timeline.lastDay())
                || timeline.firstDay() <= previous.firstDay()) {
            return MonthFraction.Share.NONE;
        }
        MonthFraction.Share topUp = MonthFraction.WHOLE
                .of(monthlyUnits)
                .minus(MonthFraction.of(previous, timeline.firstDay(), timeline.lastDay(), rules)
                        .of(monthlyUnits))
                .minus(MonthFraction.of(month, timeline.firstDay(), timeline.lastDay(), rules)
                        .of(monthlyUnits));
        return topUp.cents() > 0 || timeline.lastDay() < Days.plusMonths(timeline.firstDay(), 1)
                ? topUp
                : MonthFraction.Share.NONE;
    }
}
