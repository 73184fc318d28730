package tollbook.config.customer;

import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tollbook.common.input.ConfigFolder;
import tollbook.common.input.ConfigValue;
import tollbook.common.input.CsvTable;
import tollbook.common.time.BillingMonth;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.PriceList;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** The tables that only billing reads: each account's items, the counties' 911 fees, and taxes. */
public record BillingTables(Map<String, AccountItems> items, CountyFees counties, List<Tax> taxes) {
    /** The tables read earlier, against which the billing tables are checked. */
    public record CustomerTables(
            Accounts accounts,
            SubscriberLines lines,
            List<Carrier> carriers,
            CountyFees counties,
            List<String> states) {}

    public static BillingTables read(
            ConfigFolder folder, Map<String, Tariff> tariffs, CustomerTables customers, ZoneId zone) {
        AccountItemsBuilder builder =
                new AccountItemsBuilder(folder, tariffs, customers.accounts, customers.lines, customers.carriers);
        OrdersReader.read(builder);
        OutagesReader.read(builder, zone);
        readBalances(builder);
        Set<String> areas = new TreeSet<>(customers.counties.names());
        areas.addAll(customers.states);
        List<Tax> taxes = Tax.readAll(folder, areas);
        Set<String> exemptions = new TreeSet<>(Set.of(PriceList.EMERGENCY_FEE));
        taxes.forEach(tax -> exemptions.add(tax.id()));
        customers.accounts.checkExemptions(exemptions, folder.faults());
        return new BillingTables(builder.build(), customers.counties, taxes);
    }

    private static void readBalances(AccountItemsBuilder builder) {
        CsvTable table = new CsvTable(builder.folder, "balances.csv");
        ConfigValue account = table.column("account");
        ConfigValue period = table.column("period");
        ConfigValue pastDue = table.column("past_due");
        ConfigValue tariffId = table.optionalColumn("tariff");
        Map<BillingRules.BalancePart, ConfigValue> columns = new EnumMap<>(BillingRules.BalancePart.class);
        for (BillingRules.BalancePart part : BillingRules.BalancePart.values()) {
            columns.put(part, table.optionalColumn(part.name().toLowerCase(Locale.ROOT)));
        }
        table.forEachRow(() -> {
            Tariff tariff = builder.tariffOf(account, tariffId);
            Map<BillingRules.BalancePart, Long> parts = new EnumMap<>(BillingRules.BalancePart.class);
            columns.forEach((part, column) -> parts.put(part, column.moneyUnitsOr(0)));
            AccountItems.PastDueBalance balance = new AccountItems.PastDueBalance(
                    tariff == null ? "" : tariff.id(), period.period(), pastDue.moneyUnits(), parts);
            if (!table.rowHasFault() && parts.values().stream().anyMatch(part -> part > balance.units())) {
                table.fault("a part of the balance is more than past_due; correct one");
            }
            TariffVersion version = tariff == null
                    ? null
                    : tariff.versionOn(BillingMonth.of(balance.period(), builder.billDay(account))
                            .lastDay());
            if (tariff != null && (version == null || version.billing().lateCharge() == null)) {
                table.fault("tariff " + tariff.id() + " has no late charge in that period; add one or remove the row");
            }
            List<AccountItems.PastDueBalance> balances =
                    builder.itemsOf(account).balances();
            if (balances.stream()
                    .anyMatch(other -> other.period().equals(balance.period())
                            && other.tariff().equals(balance.tariff()))) {
                table.fault("the account has a balance for that period on an earlier line; remove one");
            }
            balances.add(balance);
        });
    }
}
