package tollbook.config.customer;

import java.util.Map;
import tollbook.config.tariff.Tariff;

/**
 * A row of lines.csv: the service of one telephone number from the first day to the last, both included. A number that
 * changes its plan has several rows.
 *
 * @param number a {@link tollbook.common.phone.PhoneNumber} value
 */
public record SubscriberLine(
        long number, String account, Subscription subscription, Details details, int firstDay, int lastDay) {
    /** The first day of a line with no start date. */
    public static final int NO_START_DAY = -1_000_000;
    /** The last day of a line with no end date. */
    public static final int NO_END_DAY = 3_000_000;

    /**
     * Where a line is and how it is billed. Lines with equal details share one object, to save memory.
     *
     * @param county "" if none is given
     * @param city as it is written, or "" if none is given
     * @param billDay the day of the month on which the account's billing periods start
     * @param waivesTermination whether the line may end within its term without a termination charge
     */
    public record Details(String rateCenter, String county, String city, int billDay, boolean waivesTermination) {}

    public String rateCenter() {
        return details.rateCenter;
    }

    public boolean isContinuedOnItsPlanBy(SubscriberLine next) {
        return next.firstDay <= lastDay + 1 && next.subscription.plan().equals(subscription.plan());
    }

    public boolean overlaps(int fromDay, int toDay) {
        return firstDay <= toDay && lastDay >= fromDay;
    }

    /** A copy of this line with another plan and toll plan. */
    public SubscriberLine withPlans(String plan, String tollPlan) {
        return withSubscription(new Subscription(
                subscription.tariff(), plan, tollPlan, subscription.features(), subscription.termMonths()));
    }

    public SubscriberLine withSubscription(Subscription other) {
        return new SubscriberLine(number, account, other, details, firstDay, lastDay);
    }

    public SubscriberLine withCounty(String county) {
        return new SubscriberLine(
                number,
                account,
                subscription,
                new Details(details.rateCenter, county, details.city, details.billDay, details.waivesTermination),
                firstDay,
                lastDay);
    }

    /** Whether the line's tariff offers its plan, toll plan and features on all its days of service. */
    public boolean isOfferedBy(Map<String, Tariff> tariffs) {
        return new CheckedSubscription(subscription, tariffs).isValidDuring(firstDay, lastDay);
    }
}
