package tollbook.config.customer;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccountItems.PastDueBalance;
import tollbook.config.tariff.BillingRules.BalancePart;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** Reads balances.csv: the past-due balances on which late charges are billed. */
final class BalancesReader {
    private final AccountItemsBuilder builder;
    private final CsvTable table;
    private final ConfigValue account;
    private final ConfigValue period;
    private final ConfigValue pastDue;
    private final ConfigValue tariffId;
    private final Map<BalancePart, ConfigValue> partColumns = new EnumMap<>(BalancePart.class);

    private BalancesReader(AccountItemsBuilder builder) {
        this.builder = builder;
        table = new CsvTable(builder.folder, "balances.csv");
        tariffId = table.optionalColumn("tariff");
        account = builder.accountColumn(table, tariffId::isBlank);
        period = table.column("period");
        pastDue = table.column("past_due");
        for (BalancePart part : BalancePart.values()) {
            partColumns.put(part, table.optionalColumn(part.name().toLowerCase(Locale.ROOT)));
        }
    }

    static void read(AccountItemsBuilder builder) {
        BalancesReader reader = new BalancesReader(builder);
        reader.table.forEachRow(reader::readRow);
    }

    private void readRow() {
        Tariff tariff = builder.tariffOf(account, tariffId);
        Map<BalancePart, Long> parts = new EnumMap<>(BalancePart.class);
        partColumns.forEach((part, column) -> parts.put(part, column.moneyUnitsOr(0)));
        PastDueBalance balance =
                new PastDueBalance(tariff == null ? "" : tariff.id(), period.period(), pastDue.moneyUnits(), parts);
        if (!table.rowHasFault() && parts.values().stream().anyMatch(part -> part > balance.units())) {
            table.fault("a part of the balance is more than past_due; correct one");
        }
        if (tariff != null && !hasLateCharge(tariff, balance.period())) {
            table.fault("tariff " + tariff.id() + " has no late charge in that period; add one or remove the row");
        }
        List<PastDueBalance> balances = builder.itemsOf(account).balances();
        if (balances.stream().anyMatch(other -> isSamePeriodAndTariff(other, balance))) {
            table.fault("the account has a balance for that period on an earlier line; remove one");
        }
        balances.add(balance);
    }

    /** The tariff version in effect on the last day of the account's period decides. */
    private boolean hasLateCharge(Tariff tariff, YearMonth billedPeriod) {
        int lastDay = BillingMonth.of(billedPeriod, builder.billDay(account)).lastDay();
        TariffVersion version = tariff.versionOn(lastDay);
        return version != null && version.billing().lateCharge() != null;
    }

    private static boolean isSamePeriodAndTariff(PastDueBalance first, PastDueBalance second) {
        return first.period().equals(second.period()) && first.tariff().equals(second.tariff());
    }
}
