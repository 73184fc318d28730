package tollbook.customer;

/**
 * One row of lines.csv: a number's service over a span of days, both ends included.
 *
 * @param rateCenter the name of the line's rate center
 */
public record Line(
        long number, String account, Subscription subscription, String rateCenter, int firstDay, int lastDay) {
    /** The first day of a line with no start date. */
    public static final int ALWAYS = -1_000_000;
    /** The last day of a line with no end date. */
    public static final int STILL_IN_SERVICE = 3_000_000;

    public boolean isInService(int day) {
        return day >= firstDay && day <= lastDay;
    }

    public boolean overlaps(int fromDay, int toDay) {
        return firstDay <= toDay && lastDay >= fromDay;
    }
}
