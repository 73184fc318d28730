package tollbook.document;

import java.util.SortedSet;
import java.util.TreeSet;
import tollbook.config.Configuration;
import tollbook.customer.AccountItems;
import tollbook.customer.Line;
import tollbook.customer.Lines;
import tollbook.invoice.Invoice;
import tollbook.time.BillingMonth;

/** Finds the tariffs behind an invoice through its own items, so that no index by account is needed. */
final class AccountTariffs {
    private final BillingMonth month;
    private final SortedSet<String> current = new TreeSet<>();
    private final SortedSet<String> ever = new TreeSet<>();

    private AccountTariffs(BillingMonth month) {
        this.month = month;
    }

    /** Those in use from the period's start to its bill date or, as with a late correction, at any other time. */
    static SortedSet<String> of(Invoice invoice, Configuration configuration, BillingMonth month) {
        AccountTariffs found = new AccountTariffs(month);
        invoice.lines().stream()
                .map(Invoice.Line::item)
                .distinct()
                .filter(Wording::isTelephone)
                .forEach(number -> found.addNumber(Long.parseLong(number), invoice.account(), configuration.lines()));
        configuration.access().carriers().stream()
                .filter(carrier -> carrier.account().equals(invoice.account()))
                .forEach(carrier -> found.add(carrier.tariff(), true));
        found.addItems(configuration.billingTables().items().getOrDefault(invoice.account(), AccountItems.NONE));
        return found.current.isEmpty() ? found.ever : found.current;
    }

    private void addNumber(long number, String account, Lines lines) {
        for (int row = lines.firstRow(number); row != Lines.NONE; row = lines.nextRow(row)) {
            Line line = lines.get(row);
            if (line.account().equals(account)) {
                add(line.subscription().tariff(), isBilled(line.firstDay(), line.lastDay()));
            }
        }
    }

    private void addItems(AccountItems items) {
        items.services().forEach(taken -> add(taken.order().tariff(), isBilled(taken.firstDay(), taken.lastDay())));
        items.charges()
                .forEach(ordered -> add(
                        ordered.order().tariff(),
                        ordered.period() == null
                                ? month.contains(ordered.day())
                                : ordered.period().equals(month.period())));
        items.balances()
                .forEach(balance -> add(balance.tariff(), balance.period().equals(month.period())));
    }

    private boolean isBilled(int firstDay, int lastDay) {
        return firstDay <= month.lastDay() + 1 && lastDay >= month.firstDay();
    }

    private void add(String tariff, boolean isCurrent) {
        (isCurrent ? current : ever).add(tariff);
    }
}
