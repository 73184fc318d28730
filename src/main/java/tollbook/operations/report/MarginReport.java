package tollbook.operations.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tollbook.billing.invoice.Invoice;
import tollbook.billing.invoice.InvoiceLinesFile;
import tollbook.billing.invoice.InvoiceReader;
import tollbook.common.Labels;
import tollbook.common.Parallel;
import tollbook.common.money.Money;
import tollbook.config.tariff.CodeClass;
import tollbook.rating.CompiledConfiguration;
import tollbook.rating.result.CallCost;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;
import tollbook.store.history.StoredCalls;

/**
 * What a period's rated retail calls earned and cost. Each list of groups has the lowest margin first. Amounts are in
 * {@link Money} units.
 *
 * @param suppliers "" stands for the calls that name none
 * @param gaps the calls with no cost, the largest group first
 * @param belowCost the calls with the greatest losses
 * @param noCost the calls with no cost that have the greatest charges
 * @param isBilled whether the period has a bill, without which no allowance or discount is known
 * @param warnings what makes the figures out of date or incomplete
 */
public record MarginReport(
        YearMonth period,
        MarginTotals total,
        List<Group> suppliers,
        List<Group> destinations,
        List<Account> accounts,
        List<Gap> gaps,
        List<Call> belowCost,
        List<Call> noCost,
        boolean isBilled,
        List<String> warnings) {
    private static final Set<CodeClass> REDUCTIONS = EnumSet.of(CodeClass.ALLOWANCE, CodeClass.CAP, CodeClass.DISCOUNT);

    /** The calls of one supplier, or to one destination. */
    public record Group(String name, MarginTotals totals) {}

    /**
     * The calls of one account.
     *
     * @param reductionUnits the allowances, caps and discounts of the period's bill, as a negative amount
     */
    public record Account(String id, MarginTotals totals, long reductionUnits) {
        public long netMarginUnits() {
            return totals.marginUnits() + reductionUnits;
        }
    }

    /** The calls of one supplier that have no cost for one reason. */
    public record Gap(String supplier, CallCost.Gap reason, MarginTotals totals) {}

    /**
     * One call to look into.
     *
     * @param cost packed by {@link CallCost}
     */
    public record Call(String id, String account, String called, String supplier, long chargeUnits, long cost) {
        public long marginUnits() {
            return chargeUnits - CallCost.units(cost);
        }
    }

    /** Reads the period's calls. {@code maxCalls} limits {@link #belowCost} and {@link #noCost}. */
    public static MarginReport of(
            StoreSnapshot snapshot, CompiledConfiguration compiled, YearMonth period, int maxCalls) {
        StoredCalls calls = snapshot.calls();
        MarginScan scan = Parallel.forEach(
                        calls.segments(period),
                        compiled.configuration().settings().threads(),
                        () -> new MarginScan(compiled, calls.dictionaries(), period, maxCalls),
                        MarginScan::read)
                .stream()
                .reduce(MarginScan::addAll)
                .orElseThrow();
        PeriodBill bill = snapshot.periods().bills().get(period);
        return new MarginReport(
                period,
                scan.bySupplier.values().stream().reduce(new MarginTotals(), MarginTotals::addAll),
                groupsOf(scan.bySupplier),
                groupsOf(scan.byDestination),
                accountsOf(scan.byAccount, bill == null ? Map.of() : reductionsIn(bill)),
                scan.byGap.entrySet().stream()
                        .map(gap ->
                                new Gap(gap.getKey().supplier(), gap.getKey().reason(), gap.getValue()))
                        .sorted(Comparator.<Gap>comparingLong(gap -> -gap.totals.calls())
                                .thenComparing(Gap::supplier)
                                .thenComparing(Gap::reason))
                        .toList(),
                scan.belowCost.inOrder(),
                scan.noCost.inOrder(),
                bill != null,
                warningsOf(scan, snapshot.periods(), period));
    }

    public long reductionUnits() {
        return accounts.stream().mapToLong(Account::reductionUnits).sum();
    }

    private static List<Group> groupsOf(Map<String, MarginTotals> totalsByName) {
        return totalsByName.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .sorted(Comparator.<Group>comparingLong(group -> group.totals.marginUnits())
                        .thenComparing(Group::name))
                .toList();
    }

    private static List<Account> accountsOf(Map<String, MarginTotals> totalsById, Map<String, Long> reductions) {
        return totalsById.entrySet().stream()
                .map(entry ->
                        new Account(entry.getKey(), entry.getValue(), reductions.getOrDefault(entry.getKey(), 0L)))
                .sorted(Comparator.comparingLong(Account::netMarginUnits).thenComparing(Account::id))
                .toList();
    }

    /** Reads the period's own lines, as its corrections to earlier months concern other calls. */
    private static Map<String, Long> reductionsIn(PeriodBill bill) {
        Map<String, Long> unitsByAccount = new HashMap<>();
        InvoiceLinesFile lines = bill.owed().lines();
        try (InvoiceReader reader = InvoiceReader.open(lines, 0)) {
            for (Invoice invoice = reader.read(); invoice != null; invoice = reader.read()) {
                long cents = Invoice.centsOf(invoice.lines().stream()
                        .filter(line -> REDUCTIONS.contains(line.code().codeClass()))
                        .toList());
                unitsByAccount.put(invoice.account(), Math.multiplyExact(cents, Money.UNITS_PER_CENT));
            }
        }
        return unitsByAccount;
    }

    private static List<String> warningsOf(MarginScan scan, BillingPeriods periods, YearMonth period) {
        List<String> warnings = new ArrayList<>();
        String remedy = " Run: tollbook bill --period " + periods.firstOpenFrom(period);
        if (scan.staleCosts > 0) {
            warnings.add("The configuration has changed, and " + Labels.count(scan.staleCosts, "call")
                    + " would now have another cost than is shown." + remedy);
        }
        PeriodBill bill = periods.bills().get(period);
        if (bill != null && !bill.isClosed() && periods.hasNewUsage(bill)) {
            warnings.add("Calls have changed since the allowances and discounts were worked out." + remedy);
        }
        if (scan.suspended > 0) {
            warnings.add("The report leaves out " + Labels.count(scan.suspended, "suspended record")
                    + ", for which a supplier may still charge. For the causes: tollbook suspense list");
        }
        return warnings;
    }
}
