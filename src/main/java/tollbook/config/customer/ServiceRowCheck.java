package tollbook.config.customer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tollbook.common.input.ConfigFaults;
import tollbook.common.input.CsvTable;

/** Checks each row of services.csv against the rows before it and against trunks.csv. */
final class ServiceRowCheck {
    private final CsvTable table;
    private final ConfigFaults faults;
    private final AccessTables access;
    private final Map<List<String>, List<EarlierRow>> rowsByService = new HashMap<>();

    private record EarlierRow(AccountItems.RecurringOrder service, int line) {}

    ServiceRowCheck(CsvTable table, ConfigFaults faults, AccessTables access) {
        this.table = table;
        this.faults = faults;
        this.access = access;
    }

    void check(String account, AccountItems.RecurringOrder service, boolean perMile, boolean byQuantity) {
        AccountItems.OrderedItem order = service.order();
        List<EarlierRow> earlier =
                rowsByService.computeIfAbsent(List.of(account, order.serviceKey()), key -> new ArrayList<>());
        // Rows with no item cannot be told apart, so they are taken for several of the service.
        earlier.stream()
                .filter(row -> (byQuantity || !order.item().isEmpty())
                        && row.service.firstDay() <= service.lastDay()
                        && row.service.lastDay() >= service.firstDay())
                .findFirst()
                .ifPresent(row -> {
                    if (order.item().isEmpty()) {
                        warnOfSplitQuantity(row, order);
                    } else {
                        reportOverlap(row, service, perMile);
                    }
                });
        earlier.add(new EarlierRow(service, table.line()));
        checkBillingPercent(service, perMile);
    }

    /** For a tariff that marks no service as priced by the mile, as those of earlier releases do not. */
    void warnIfRouteIsJoint(AccountItems.RecurringOrder service) {
        Trunk trunk = access.trunkNamed(service.order().item());
        if (trunk != null && isJoint(trunk)) {
            faults.warn(
                    table.origin(),
                    "trunk " + trunk.name() + " is a joint route, but "
                            + service.order().id()
                            + " is billed in full; if it is priced by the mile, give it 'per_mile: true' in its tariff");
        }
    }

    private void warnOfSplitQuantity(EarlierRow earlier, AccountItems.OrderedItem order) {
        faults.warn(
                table.origin(),
                "the price of " + order.id() + " goes by each row's own quantity, and line " + earlier.line
                        + " is for the same days; for one price, end that row and give the whole quantity here");
    }

    /** Two listings of one number may overlap. Two lengths of one route cannot both be right. */
    private void reportOverlap(EarlierRow earlier, AccountItems.RecurringOrder service, boolean perMile) {
        AccountItems.OrderedItem order = service.order();
        String overlap = "this " + order.id() + " of " + order.item() + " overlaps the one on line " + earlier.line;
        if (perMile
                && (order.quantity() != earlier.service.order().quantity()
                        || service.billingPercent(access).compareTo(earlier.service.billingPercent(access)) != 0)) {
            table.fault(overlap + ", with other miles or another billing percent; end one before the other starts");
        } else {
            faults.warn(
                    table.origin(),
                    overlap + ", and both are billed; if one replaces the other, end it the day before");
        }
    }

    private void checkBillingPercent(AccountItems.RecurringOrder service, boolean perMile) {
        BigDecimal own = service.ownBillingPercent();
        Trunk trunk = access.trunkNamed(service.order().item());
        if (!perMile) {
            if (own != null) {
                faults.warn(
                        table.origin(),
                        service.order().id() + " is not priced by the mile, so its billing_percent is not used");
            }
        } else if (own != null
                && trunk != null
                && isJoint(trunk)
                && own.compareTo(trunk.billingPercent()) != 0
                && service.lastDay() == SubscriberLine.NO_END_DAY) {
            table.fault("billing_percent is " + own.toPlainString() + ", but trunks.csv gives trunk " + trunk.name()
                    + " " + trunk.billingPercent().toPlainString() + "; correct one, or leave this blank");
        } else if (own == null && trunk == null && access.trunks().stream().anyMatch(ServiceRowCheck::isJoint)) {
            faults.warn(
                    table.origin(),
                    "item names no trunk, so all these miles are billed; if the route is joint, name its trunk or fill in billing_percent");
        }
    }

    private static boolean isJoint(Trunk trunk) {
        return trunk.billingPercent().compareTo(Trunk.WHOLE_ROUTE_PERCENT) != 0;
    }
}
