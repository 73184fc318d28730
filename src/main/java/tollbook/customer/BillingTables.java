package tollbook.customer;

import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tollbook.input.ConfigFolder;
import tollbook.input.CsvTable;
import tollbook.input.Value;
import tollbook.tariff.BillingRules;
import tollbook.tariff.PriceList;
import tollbook.tariff.Tariff;
import tollbook.tariff.TariffVersion;
import tollbook.time.BillingMonth;

/** The tables that only billing reads: each account's items, the counties' 911 fees, and taxes. */
public record BillingTables(Map<String, AccountItems> items, Counties counties, List<Tax> taxes) {
    /** What the other tables have said. */
    public record Customers(
            Accounts accounts, Lines lines, List<Carrier> carriers, Counties counties, List<String> states) {}

    public static BillingTables read(
            ConfigFolder folder, Map<String, Tariff> tariffs, Customers customers, ZoneId zone) {
        AccountRows rows = new AccountRows(folder, tariffs, customers.accounts, customers.lines, customers.carriers);
        OrderTables.read(rows);
        OutagesTable.read(rows, zone);
        readBalances(rows);
        Set<String> areas = new TreeSet<>(customers.counties.names());
        areas.addAll(customers.states);
        List<Tax> taxes = Tax.readAll(folder, areas);
        Set<String> exemptions = new TreeSet<>(Set.of(PriceList.EMERGENCY_FEE));
        taxes.forEach(tax -> exemptions.add(tax.id()));
        customers.accounts.checkExemptions(exemptions, folder.faults());
        return new BillingTables(rows.all(), customers.counties, taxes);
    }

    private static void readBalances(AccountRows rows) {
        CsvTable table = new CsvTable(rows.folder, "balances.csv");
        Value account = table.column("account");
        Value period = table.column("period");
        Value pastDue = table.column("past_due");
        Value tariffId = table.optionalColumn("tariff");
        Map<BillingRules.BalancePart, Value> columns = new EnumMap<>(BillingRules.BalancePart.class);
        for (BillingRules.BalancePart part : BillingRules.BalancePart.values()) {
            columns.put(part, table.optionalColumn(part.name().toLowerCase(Locale.ROOT)));
        }
        table.forEachRow(() -> {
            Tariff tariff = rows.tariffOf(account, tariffId);
            Map<BillingRules.BalancePart, Long> parts = new EnumMap<>(BillingRules.BalancePart.class);
            columns.forEach((part, column) -> parts.put(part, column.moneyOr(0)));
            AccountItems.Balance balance = new AccountItems.Balance(
                    tariff == null ? "" : tariff.id(), period.period(), pastDue.money(), parts);
            if (!table.rowHasFault() && parts.values().stream().anyMatch(part -> part > balance.units())) {
                table.fault("a part of the balance is more than past_due; correct one");
            }
            TariffVersion version = tariff == null
                    ? null
                    : tariff.versionOn(BillingMonth.of(balance.period(), rows.billDay(account))
                            .lastDay());
            if (tariff != null && (version == null || version.billing().lateCharge() == null)) {
                table.fault("tariff " + tariff.id() + " has no late charge in that period; add one or remove the row");
            }
            List<AccountItems.Balance> balances = rows.of(account).balances();
            if (balances.stream()
                    .anyMatch(other -> other.period().equals(balance.period())
                            && other.tariff().equals(balance.tariff()))) {
                table.fault("the account has a balance for that period on an earlier line; remove one");
            }
            balances.add(balance);
        });
    }
}
