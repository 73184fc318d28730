package tollbook.operations.document;

import java.util.SortedSet;
import java.util.TreeSet;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.SubscriberLines;

/**
 * Finds the tariffs that an invoice is billed under, which give its issuer and its due date. It looks up the invoice's
 * own telephone numbers, because lines.csv has no index by account.
 */
final class AccountTariffs {
    private final BillingMonth month;
    private final SortedSet<String> inUseThisPeriod = new TreeSet<>();
    private final SortedSet<String> inUseAtOtherTimes = new TreeSet<>();

    private AccountTariffs(BillingMonth month) {
        this.month = month;
    }

    /**
     * The ids of the tariffs in use between the period's start and its bill date. If there are none, as on a bill that
     * only corrects a closed month, returns those in use at any other time.
     */
    static SortedSet<String> of(Invoice invoice, Configuration configuration, BillingMonth month) {
        AccountTariffs found = new AccountTariffs(month);
        invoice.lines().stream()
                .map(InvoiceLine::item)
                .distinct()
                .filter(InvoiceText::isTelephone)
                .forEach(number -> found.addNumber(Long.parseLong(number), invoice.account(), configuration.lines()));
        configuration.access().carriers().stream()
                .filter(carrier -> carrier.account().equals(invoice.account()))
                .forEach(carrier -> found.add(carrier.tariff(), true));
        found.addItems(configuration.billingTables().items().getOrDefault(invoice.account(), AccountItems.NONE));
        return found.inUseThisPeriod.isEmpty() ? found.inUseAtOtherTimes : found.inUseThisPeriod;
    }

    private void addNumber(long number, String account, SubscriberLines lines) {
        for (int row = lines.firstRow(number); row != SubscriberLines.NO_ROW; row = lines.nextRow(row)) {
            SubscriberLine line = lines.get(row);
            if (line.account().equals(account)) {
                add(line.subscription().tariff(), isBilled(line.firstDay(), line.lastDay()));
            }
        }
    }

    private void addItems(AccountItems items) {
        items.services()
                .forEach(recurring ->
                        add(recurring.order().tariff(), isBilled(recurring.firstDay(), recurring.lastDay())));
        items.charges()
                .forEach(oneTime -> add(
                        oneTime.order().tariff(),
                        oneTime.period() == null
                                ? month.contains(oneTime.day())
                                : oneTime.period().equals(month.period())));
        items.balances()
                .forEach(balance -> add(balance.tariff(), balance.period().equals(month.period())));
    }

    private boolean isBilled(int firstDay, int lastDay) {
        return firstDay <= month.lastDay() + 1 && lastDay >= month.firstDay();
    }

    private void add(String tariff, boolean isCurrent) {
        (isCurrent ? inUseThisPeriod : inUseAtOtherTimes).add(tariff);
    }
}
