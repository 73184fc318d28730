package tollbook.billing.period;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.subscription.AccountServices;
import tollbook.billing.subscription.OneTimeCharges;
import tollbook.billing.subscription.OutageCredits;
import tollbook.billing.subscription.RecurringCharges;
import tollbook.billing.subscription.ServiceSpan;
import tollbook.billing.subscription.SubscriptionTerms;
import tollbook.billing.subscription.TerminationCharges;
import tollbook.billing.subscription.TermsHistory;
import tollbook.billing.tax.EmergencyFees;
import tollbook.billing.tax.ServedLine;
import tollbook.billing.tax.Taxes;
import tollbook.billing.usage.AllowanceCredit;
import tollbook.billing.usage.BillableLines;
import tollbook.billing.usage.PeriodUsage;
import tollbook.billing.usage.UsageLines;
import tollbook.billing.usage.UsageTotal;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.PriceList;

/** Builds one account's invoice at a time. Threads may share one. */
final class AccountBiller {
    private final Configuration configuration;
    private final BillingTables tables;
    private final BillableLines payers;
    private final List<BillingMonth> monthByBillDay;
    private final UsageLines usageLines;
    private final Map<Subscription, TermsHistory> terms = new ConcurrentHashMap<>();
    private final OneTimeCharges oneTime;
    private final Taxes taxes;
    private final Consumer<String> warnings;

    /** A credit that an account's lines share, with the numbers that count toward its limit. */
    private record PooledAllowance(AllowanceCredit credit, List<UsageTotal> covered, Set<Long> numbers) {}

    AccountBiller(Configuration configuration, YearMonth period, PeriodUsage usage, Consumer<String> warnings) {
        this.configuration = configuration;
        tables = configuration.billingTables();
        payers = usage.payers();
        monthByBillDay = IntStream.rangeClosed(1, Accounts.MAX_BILL_DAY)
                .mapToObj(day -> BillingMonth.of(period, day))
                .toList();
        usageLines = new UsageLines(usage);
        oneTime = new OneTimeCharges(configuration, warnings);
        taxes = new Taxes(configuration);
        this.warnings = warnings;
    }

    /** Takes the account's payers in the order in which their lines are to stand, and its access lines. */
    List<InvoiceLine> bill(String accountId, List<Integer> accountPayers, List<InvoiceLine> access) {
        Accounts.Account account = configuration.accounts().get(accountId);
        BillingMonth month = monthByBillDay.get(account.billDay() - 1);
        AccountItems items = tables.items().getOrDefault(accountId, AccountItems.NONE);
        List<ServiceSpan> lines = new ArrayList<>(accountPayers.size());
        List<ServiceSpan> current = new ArrayList<>(accountPayers.size());
        for (int payer : accountPayers) {
            SubscriberLine line = payers.get(payer);
            lines.add(ServiceSpan.of(line, termsOf(line.subscription())));
            if (!payers.isRemoved(payer)) {
                current.add(lines.get(lines.size() - 1));
            }
        }
        int firstService = current.size();
        items.services().forEach(service -> current.add(ServiceSpan.of(service, configuration.tariffs())));
        AccountServices services = new AccountServices(current);

        List<InvoiceLine> out = new ArrayList<>(12 * accountPayers.size());
        Map<String, PooledAllowance> pools = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            int payer = accountPayers.get(i);
            if (!payers.isRemoved(payer)) {
                addRecurring(lines.get(i), services, outagesOf(payers.get(payer), items), month, out);
            }
            addUsage(payer, lines.get(i), month, pools, out);
        }
        out.addAll(access);
        for (int i = 0; i < items.services().size(); i++) {
            addRecurring(
                    current.get(firstService + i),
                    services,
                    outagesOf(items.services().get(i), items),
                    month,
                    out);
        }
        pools.values().forEach(pool -> pool.credit.apply("", pool.covered, pool.numbers.size(), out));
        oneTime.add(accountId, items, month, out);
        if (!tables.taxes().isEmpty() || !tables.counties().names().isEmpty()) {
            addFeesAndTaxes(account, accountPayers, lines, month, out);
        }
        return out;
    }

    /** Follows the last account. */
    void finish() {
        taxes.warnOfUnmatchedCodes(warnings);
    }

    private TermsHistory termsOf(Subscription subscription) {
        TermsHistory known = terms.get(subscription);
        return known != null
                ? known
                : terms.computeIfAbsent(
                        subscription,
                        key -> new TermsHistory(
                                configuration.tariffs().get(key.tariff()),
                                version -> SubscriptionTerms.of(key, version)));
    }

    /** Takes a line or a service. */
    private static List<AccountItems.Outage> outagesOf(Object interrupted, AccountItems items) {
        return items.outages().isEmpty()
                ? List.of()
                : items.outages().stream()
                        .filter(outage -> interrupted.equals(outage.line()) || interrupted.equals(outage.service()))
                        .toList();
    }

    private static void addRecurring(
            ServiceSpan span,
            AccountServices services,
            List<AccountItems.Outage> outages,
            BillingMonth month,
            List<InvoiceLine> out) {
        new RecurringCharges(services, month, out).add(span);
        TerminationCharges.add(span, services, month, out);
        if (!outages.isEmpty()) {
            OutageCredits.add(span, outages, month, out);
        }
    }

    private void addUsage(
            int payer,
            ServiceSpan span,
            BillingMonth month,
            Map<String, PooledAllowance> pools,
            List<InvoiceLine> out) {
        SubscriberLine line = payers.get(payer);
        List<UsageTotal> usage = usageLines.of(payer);
        boolean removed = payers.isRemoved(payer);
        if (usage.isEmpty() && (removed || !line.overlaps(month.firstDay(), month.lastDay()))) {
            return;
        }
        if (removed) {
            warnings.accept(
                    "Some calls were rated to lines that lines.csv no longer has under the same account and dates."
                            + " They are billed as they were rated. To end a service, fill in its end date and keep its row.");
        }
        for (UsageTotal used : usage) {
            out.add(used.toLine(span.item()));
        }
        for (AllowanceCredit credit : span.termsAtEndOf(month).allowances()) {
            if (credit.allowance().pooled()) {
                PooledAllowance pool = pools.computeIfAbsent(
                        line.subscription().tariff() + " " + credit.allowance().code(),
                        key -> new PooledAllowance(credit, new ArrayList<>(), new HashSet<>()));
                credit.collectCovered(usage, pool.covered);
                pool.numbers.add(line.number());
            } else {
                List<UsageTotal> covered = new ArrayList<>();
                credit.collectCovered(usage, covered);
                credit.apply(span.item(), covered, 1, out);
            }
        }
    }

    private void addFeesAndTaxes(
            Accounts.Account account,
            List<Integer> accountPayers,
            List<ServiceSpan> lines,
            BillingMonth month,
            List<InvoiceLine> out) {
        Map<String, SubscriberLine> byNumber = new LinkedHashMap<>();
        Map<String, ServedLine> served = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            SubscriberLine line = payers.get(accountPayers.get(i));
            String number = lines.get(i).item();
            byNumber.merge(number, line, (earlier, later) -> later.firstDay() <= month.lastDay() ? later : earlier);
            if (!payers.isRemoved(accountPayers.get(i)) && line.overlaps(month.firstDay(), month.lastDay())) {
                served.put(number, new ServedLine(line, lines.get(i).termsAtEndOf(month)));
            }
        }
        if (!account.exemptFrom().contains(PriceList.EMERGENCY_FEE)) {
            EmergencyFees.add(served.values(), tables.counties(), month, out);
        }
        taxes.add(account, byNumber, served.values(), month, out);
    }
}
