package tollbook.config.customer;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tollbook.common.input.ConfigFolder;
import tollbook.config.tariff.PriceList;
import tollbook.config.tariff.Tariff;

/** The tables that only billing reads: each account's items and credits, the counties' 911 fees, taxes, and the general ledger's accounts. */
public record BillingTables(
        Map<String, AccountItems> items,
        Map<String, List<Credit>> credits,
        CountyFees counties,
        List<Tax> taxes,
        GlAccounts glAccounts) {
    /** The tables read earlier, against which the billing tables are checked. */
    public record CustomerTables(
            Accounts accounts, SubscriberLines lines, AccessTables access, CountyFees counties, List<String> states) {}

    public static BillingTables read(
            ConfigFolder folder, Map<String, Tariff> tariffs, CustomerTables customers, ZoneId zone) {
        AccountItemsBuilder builder = new AccountItemsBuilder(
                folder, tariffs, customers.accounts, customers.lines, customers.access.carriers());
        OrdersReader.read(builder, customers.access);
        OutagesReader.read(builder, zone);
        BalancesReader.read(builder);
        Map<String, List<Credit>> credits = CreditsReader.read(builder);
        List<Tax> taxes = TaxesReader.read(folder, customers);
        Set<String> exemptions = new TreeSet<>(Set.of(PriceList.EMERGENCY_FEE));
        taxes.forEach(tax -> exemptions.add(tax.id()));
        customers.accounts.checkExemptions(exemptions, folder.faults());
        return new BillingTables(builder.build(), credits, customers.counties, taxes, GlAccounts.read(folder));
    }
}
