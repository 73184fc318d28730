package tollbook.config.customer;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.PriceTable;

/** All that is billed to one account apart from its lines and its calls. Each row has been checked against its tariff. */
public record AccountItems(
        List<RecurringOrder> services,
        List<OneTimeOrder> charges,
        List<Outage> outages,
        List<PastDueBalance> balances) {
    public static final AccountItems NONE = new AccountItems(List.of(), List.of(), List.of(), List.of());

    /**
     * What a row of services.csv or charges.csv names.
     *
     * @param item the number, trunk or circuit that it is for, or ""
     * @param agreedUnits the price of each, if it was set for this case
     */
    public record OrderedItem(
            String tariff,
            String id,
            String item,
            int quantity,
            int termMonths,
            @Nullable Long agreedUnits) {
        /** The price of each, or a negative value if neither the row nor the table has one. */
        public long priceUnits(PriceTable price) {
            return agreedUnits != null ? agreedUnits : price.units(termMonths, quantity, "");
        }
    }

    /** A recurring service, over a span of days with both ends included. */
    public record RecurringOrder(OrderedItem order, int firstDay, int lastDay, boolean waivesTermination) {}

    /**
     * A one-time charge.
     *
     * @param day when the work was done
     * @param period where it is billed, if not in the period of that day
     */
    public record OneTimeOrder(
            OrderedItem order, int day, @Nullable YearMonth period) {}

    /**
     * An interruption of a line or of a recurring service.
     *
     * @param line null for a service
     * @param service null for a line
     * @param endDay the local day on which it ended, which decides its period
     * @param agreedUnits the credit, if it was not left to the tariff's schedule
     */
    public record Outage(
            @Nullable SubscriberLine line,
            @Nullable RecurringOrder service,
            long fromMillis,
            long toMillis,
            int endDay,
            @Nullable Long agreedUnits) {}

    /** What was past due when a period was billed, and the parts of it that a tariff may leave out. */
    public record PastDueBalance(
            String tariff, YearMonth period, long units, Map<BillingRules.BalancePart, Long> parts) {}
}
