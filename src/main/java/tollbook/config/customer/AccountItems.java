package tollbook.config.customer;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.input.Digits;
import tollbook.common.time.BillingMonth;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.PriceTable;

/** Everything billed to one account apart from its lines and calls. Each row has been checked against its tariff. */
public record AccountItems(
        List<RecurringOrder> services,
        List<OneTimeOrder> charges,
        List<Outage> outages,
        List<PastDueBalance> balances) {
    public static final AccountItems NONE = new AccountItems(List.of(), List.of(), List.of(), List.of());

    /**
     * The price list item that a row of services.csv or charges.csv orders.
     *
     * @param id the item's key in the tariff's price list
     * @param item the number, trunk or circuit that the order is for, or ""
     * @param termMonths 0 for month to month
     * @param agreedUnits the agreed price of each, if the tariff prices the item case by case; otherwise null
     */
    public record OrderedItem(
            String tariff,
            String id,
            String item,
            int quantity,
            int termMonths,
            @Nullable Long agreedUnits) {
        /** Equal for the rows of one service. A spreadsheet drops leading zeros, so item 42 is item 0042. Case does not count. */
        public String serviceKey() {
            long number = Digits.parse(item);
            return tariff + " " + id + " "
                    + (number == Digits.NOT_DIGITS ? item.toLowerCase(Locale.ROOT) : Long.toString(number));
        }

        /** The price of each: the agreed price, or else the tariff's. Negative if there is neither. */
        public long priceUnits(PriceTable price) {
            return agreedUnits != null ? agreedUnits : price.units(termMonths, quantity, "");
        }
    }

    /**
     * A row of services.csv: a service billed monthly from the first day to the last, both included.
     *
     * @param ownBillingPercent the row's billing percent, or null if it gives none
     */
    public record RecurringOrder(
            OrderedItem order,
            int firstDay,
            int lastDay,
            boolean waivesTermination,
            @Nullable BigDecimal ownBillingPercent) {
        /** Our share of a route's miles: the row's, or else that of the trunk that it names, or else all. */
        public BigDecimal billingPercent(AccessTables access) {
            Trunk trunk = access.trunkNamed(order.item);
            return Objects.requireNonNullElse(
                    ownBillingPercent, trunk == null ? Trunk.WHOLE_ROUTE_PERCENT : trunk.billingPercent());
        }
    }

    /**
     * A row of charges.csv: a one-time charge.
     *
     * @param day the day on which the work was done
     * @param period the period in which to bill the charge, or null for the period that contains {@code day}
     */
    public record OneTimeOrder(
            OrderedItem order, int day, @Nullable YearMonth period) {
        public boolean isBilledIn(BillingMonth month) {
            return period == null ? month.contains(day) : period.equals(month.period());
        }
    }

    /**
     * A row of outages.csv: an interruption of a line or of a recurring service.
     *
     * @param line null if a service was interrupted
     * @param service null if a line was interrupted
     * @param startDay the local day on which it began, whose prices it is credited at
     * @param endDay the local day on which the outage ended, which decides the period of the credit
     * @param agreedUnits the agreed credit, or null to use the tariff's schedule
     */
    public record Outage(
            @Nullable SubscriberLine line,
            @Nullable RecurringOrder service,
            long fromMillis,
            long toMillis,
            int startDay,
            int endDay,
            @Nullable Long agreedUnits) {}

    /**
     * A row of balances.csv: what was past due when a period was billed, which is the base of a late charge.
     *
     * @param parts the parts of the balance that a tariff may exclude from its late charge, in money units
     */
    public record PastDueBalance(
            String tariff, YearMonth period, long units, Map<BillingRules.BalancePart, Long> parts) {}
}
