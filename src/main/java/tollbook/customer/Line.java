package tollbook.customer;

import java.util.Map;
import tollbook.tariff.Tariff;

/** One row of lines.csv: a number's service over a span of days, both ends included. */
public record Line(
        long number, String account, Subscription subscription, Particulars particulars, int firstDay, int lastDay) {
    /** The first day of a line with no start date. */
    public static final int ALWAYS = -1_000_000;
    /** The last day of a line with no end date. */
    public static final int STILL_IN_SERVICE = 3_000_000;

    /**
     * Where a line is and how it is billed. Many lines share one.
     *
     * @param county "" if none is given
     * @param billDay the day of the month on which its account's periods start
     * @param waivesTermination whether it may end within a term at no charge
     */
    public record Particulars(String rateCenter, String county, int billDay, boolean waivesTermination) {}

    public String rateCenter() {
        return particulars.rateCenter;
    }

    public boolean overlaps(int fromDay, int toDay) {
        return firstDay <= toDay && lastDay >= fromDay;
    }

    /** This line, were it on another plan. */
    public Line on(String plan, String tollPlan) {
        return new Line(
                number,
                account,
                new Subscription(
                        subscription.tariff(), plan, tollPlan, subscription.features(), subscription.termMonths()),
                particulars,
                firstDay,
                lastDay);
    }

    /** Whether its tariff offers all that it subscribes to. */
    public boolean isOfferedBy(Map<String, Tariff> tariffs) {
        return new CheckedSubscription(subscription, tariffs).isSound(firstDay, lastDay);
    }
}
