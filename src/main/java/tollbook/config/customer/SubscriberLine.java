package tollbook.config.customer;

import java.util.Map;
import tollbook.config.tariff.Tariff;

/** One row of lines.csv: a number's service over a span of days, both ends included. */
public record SubscriberLine(
        long number, String account, Subscription subscription, Details details, int firstDay, int lastDay) {
    /** The first day of a line with no start date. */
    public static final int NO_START_DAY = -1_000_000;
    /** The last day of a line with no end date. */
    public static final int NO_END_DAY = 3_000_000;

    /**
     * Where a line is and how it is billed. Many lines share one.
     *
     * @param county "" if none is given
     * @param billDay the day of the month on which its account's periods start
     * @param waivesTermination whether it may end within a term at no charge
     */
    public record Details(String rateCenter, String county, int billDay, boolean waivesTermination) {}

    public String rateCenter() {
        return details.rateCenter;
    }

    public boolean overlaps(int fromDay, int toDay) {
        return firstDay <= toDay && lastDay >= fromDay;
    }

    /** This line, were it on another plan. */
    public SubscriberLine withPlans(String plan, String tollPlan) {
        return new SubscriberLine(
                number,
                account,
                new Subscription(
                        subscription.tariff(), plan, tollPlan, subscription.features(), subscription.termMonths()),
                details,
                firstDay,
                lastDay);
    }

    /** Whether its tariff offers all that it subscribes to. */
    public boolean isOfferedBy(Map<String, Tariff> tariffs) {
        return new CheckedSubscription(subscription, tariffs).isValidDuring(firstDay, lastDay);
    }
}
