package tollbook.tariff;

/**
 * How monthly prices apply to part of a month.
 *
 * @param minimumOneMonth whether service that ends within its first month pays for all of it
 */
public record BillingRules(Proration proration, boolean minimumOneMonth) {
    /** What the days in service are divided by. */
    public enum Proration {
        THIRTY_DAYS,
        CALENDAR_MONTH
    }
}
