package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccountItems;

/**
 * So many units of a service that an account has on the same days of a month.
 *
 * @param firstDay counts from 0 at the start of the month, as does {@code lastDay}
 */
record ServiceUnits(String serviceKey, int count, int firstDay, int lastDay) {
    /**
     * Divides the rows of a service into units. A row that starts the day after another ends carries on as many of its units as it
     * can. The units that end first come first, and of those the ones that start last, which wastes least of an allowance.
     */
    static List<ServiceUnits> of(List<AccountItems.RecurringOrder> rows, BillingMonth month) {
        List<ServiceUnits> units = new ArrayList<>();
        for (AccountItems.RecurringOrder row : rows.stream()
                .sorted(Comparator.comparingInt(AccountItems.RecurringOrder::firstDay)
                        .thenComparingInt(AccountItems.RecurringOrder::lastDay))
                .toList()) {
            String key = row.order().serviceKey();
            int firstDay = Math.max(0, row.firstDay() - month.firstDay());
            int lastDay = Math.min(row.lastDay(), month.lastDay()) - month.firstDay();
            int left = row.order().quantity();
            for (int i = 0, known = units.size(); i < known && left > 0; i++) {
                ServiceUnits earlier = units.get(i);
                if (earlier.serviceKey.equals(key) && earlier.lastDay + 1 == firstDay) {
                    int carried = Math.min(left, earlier.count);
                    units.set(i, new ServiceUnits(key, earlier.count - carried, earlier.firstDay, earlier.lastDay));
                    units.add(new ServiceUnits(key, carried, earlier.firstDay, lastDay));
                    left -= carried;
                }
            }
            units.add(new ServiceUnits(key, left, firstDay, lastDay));
        }
        Map<ServiceUnits, Integer> counts =
                new TreeMap<>(Comparator.comparingInt(ServiceUnits::lastDay).thenComparingInt(some -> -some.firstDay));
        units.stream().filter(some -> some.count > 0).forEach(some -> counts.merge(some, some.count, Integer::sum));
        return counts.entrySet().stream()
                .map(some -> new ServiceUnits("", some.getValue(), some.getKey().firstDay, some.getKey().lastDay))
                .toList();
    }

    /** How many of all these units there are on each day of the month. */
    static int[] quantitiesOf(List<ServiceUnits> units, BillingMonth month) {
        int[] quantities = new int[month.lengthDays()];
        for (ServiceUnits some : units) {
            for (int day = some.firstDay; day <= some.lastDay; day++) {
                quantities[day] += some.count;
            }
        }
        return quantities;
    }
}
