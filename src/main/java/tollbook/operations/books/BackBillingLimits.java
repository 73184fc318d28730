package tollbook.operations.books;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import tollbook.billing.period.BackBilling;
import tollbook.common.time.Days;
import tollbook.config.Configuration;
import tollbook.config.tariff.TariffVersion;

/** Each account's back-billing limit on one bill: the shortest among the tariffs of its lines, items and carriers. */
public final class BackBillingLimits implements BackBilling {
    private final Configuration configuration;
    private final YearMonth billing;
    private final Map<String, Integer> daysByAccount = new HashMap<>();

    public BackBillingLimits(Configuration configuration, YearMonth billing) {
        this.configuration = configuration;
        this.billing = billing;
        configuration
                .lines()
                .all()
                .forEach(line -> add(line.account(), line.subscription().tariff()));
        configuration.access().carriers().forEach(carrier -> add(carrier.account(), carrier.tariff()));
        configuration.billingTables().items().forEach((account, items) -> {
            items.services().forEach(service -> add(account, service.order().tariff()));
            items.charges().forEach(charge -> add(account, charge.order().tariff()));
            items.balances().forEach(balance -> add(account, balance.tariff()));
        });
    }

    private void add(String account, String tariff) {
        TariffVersion version = configuration.tariff(tariff).versionOn(Days.of(billing.atEndOfMonth()));
        if (version != null && version.billing().backBillingDays() > 0) {
            daysByAccount.merge(account, version.billing().backBillingDays(), Math::min);
        }
    }

    @Override
    public Age ageOf(String account, YearMonth served) {
        return daysByAccount.containsKey(account)
                ? MonthRules.ageOf(
                        served, billing, configuration.accounts().get(account).billDay(), limitDaysOf(account))
                : Age.WITHIN_LIMIT;
    }

    @Override
    public int limitDaysOf(String account) {
        return daysByAccount.getOrDefault(account, Integer.MAX_VALUE);
    }
}
