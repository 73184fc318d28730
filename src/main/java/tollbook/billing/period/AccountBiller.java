package tollbook.billing.period;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.subscription.AccountServices;
import tollbook.billing.subscription.Credits;
import tollbook.billing.subscription.OneTimeCharges;
import tollbook.billing.subscription.OutageCredits;
import tollbook.billing.subscription.RecurringCharges;
import tollbook.billing.subscription.ServiceSpan;
import tollbook.billing.subscription.SubscriptionTerms;
import tollbook.billing.subscription.TerminationCharges;
import tollbook.billing.subscription.TermsHistory;
import tollbook.billing.tax.EmergencyFees;
import tollbook.billing.tax.LineInService;
import tollbook.billing.tax.Taxes;
import tollbook.billing.usage.AccountAllowances;
import tollbook.billing.usage.BillableSubscriberLines;
import tollbook.billing.usage.PeriodUsage;
import tollbook.billing.usage.UsageInvoiceLines;
import tollbook.billing.usage.UsageTotal;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.PriceList;

/** Makes the invoice lines of one account at a time, by calling each billing rule in turn. Threads may share one. */
final class AccountBiller {
    private final Configuration configuration;
    private final Map<SubscriberLine, Subscription> subscriptionsInAdvance;
    private final BillingTables tables;
    private final BillableSubscriberLines payers;
    private final List<BillingMonth> monthByBillDay;
    private final UsageInvoiceLines usageLines;
    private final Map<Subscription, TermsHistory> termsBySubscription = new ConcurrentHashMap<>();
    private final OneTimeCharges oneTimeCharges;
    private final Taxes taxes;
    private final Consumer<String> warnings;

    AccountBiller(
            Configuration configuration,
            Map<SubscriberLine, Subscription> subscriptionsInAdvance,
            YearMonth period,
            PeriodUsage usage,
            Consumer<String> warnings) {
        this.subscriptionsInAdvance = subscriptionsInAdvance;
        this.configuration = configuration;
        tables = configuration.billingTables();
        payers = usage.payers();
        monthByBillDay = IntStream.rangeClosed(1, Accounts.MAX_BILL_DAY)
                .mapToObj(day -> BillingMonth.of(period, day))
                .toList();
        usageLines = new UsageInvoiceLines(usage);
        oneTimeCharges = new OneTimeCharges(configuration, warnings);
        taxes = new Taxes(configuration);
        this.warnings = warnings;
    }

    /**
     * Bills one account. The lines come in this order: for each telephone line, its monthly charges, usage and
     * allowances; then access, recurring services, pooled allowances, one-time charges, credits, 911 fees and taxes.
     *
     * @param accountPayers the account's rows of lines.csv, as indexes into {@link BillableSubscriberLines}, in invoice order
     * @param accessLines the account's access lines, which are already priced
     */
    List<InvoiceLine> bill(String accountId, List<Integer> accountPayers, List<InvoiceLine> accessLines) {
        Accounts.Account account = configuration.accounts().get(accountId);
        BillingMonth month = monthByBillDay.get(account.billDay() - 1);
        AccountItems items = tables.items().getOrDefault(accountId, AccountItems.NONE);
        // A row that has left lines.csv is billed for its calls only, so it is in lineSpans but not in configuredSpans.
        List<ServiceSpan> lineSpans = new ArrayList<>(accountPayers.size());
        List<ServiceSpan> configuredSpans = new ArrayList<>(accountPayers.size());
        for (int payer : accountPayers) {
            SubscriberLine line = payers.get(payer);
            lineSpans.add(ServiceSpan.of(line, termsOf(line.subscription())));
            if (!payers.isRemoved(payer)) {
                configuredSpans.add(lineSpans.get(lineSpans.size() - 1));
            }
        }
        int firstService = configuredSpans.size();
        items.services().forEach(service -> configuredSpans.add(ServiceSpan.of(service, configuration.tariffs())));
        AccountServices services = new AccountServices(configuredSpans);

        List<InvoiceLine> out = new ArrayList<>(12 * accountPayers.size());
        AccountAllowances allowances = new AccountAllowances();
        for (int i = 0; i < lineSpans.size(); i++) {
            int payer = accountPayers.get(i);
            if (!payers.isRemoved(payer)) {
                addRecurring(lineSpans.get(i), services, outagesOf(payers.get(payer), items), month, out);
            }
            addUsage(payer, lineSpans.get(i), month, allowances, out);
        }
        out.addAll(accessLines);
        for (int i = 0; i < items.services().size(); i++) {
            addRecurring(
                    configuredSpans.get(firstService + i),
                    services,
                    outagesOf(items.services().get(i), items),
                    month,
                    out);
        }
        if (!subscriptionsInAdvance.isEmpty()) {
            replaceAdvance(accountPayers, configuredSpans.subList(firstService, configuredSpans.size()), month, out);
        }
        allowances.addPooledCredits(out);
        oneTimeCharges.add(accountId, items, month, out);
        Credits.add(tables.credits().getOrDefault(accountId, List.of()), month, out);
        if (!tables.taxes().isEmpty() || !tables.counties().names().isEmpty()) {
            addFeesAndTaxes(account, accountPayers, lineSpans, month, out);
        }
        return out;
    }

    /** Call this after the last account, for the warnings that depend on all accounts. */
    void finish() {
        taxes.warnOfUnmatchedCodes(warnings);
    }

    /** Works out all of an account's charges in advance again, as one line's plan can change the fees of the others. */
    private void replaceAdvance(
            List<Integer> accountPayers, List<ServiceSpan> serviceSpans, BillingMonth month, List<InvoiceLine> out) {
        List<ServiceSpan> spans = Stream.concat(
                        accountPayers.stream()
                                .filter(payer -> !payers.isRemoved(payer))
                                .map(payers::get)
                                .map(line -> ServiceSpan.of(
                                        line, termsOf(subscriptionsInAdvance.getOrDefault(line, line.subscription())))),
                        serviceSpans.stream())
                .toList();
        List<InvoiceLine> ahead = new ArrayList<>();
        spans.forEach(new RecurringCharges(new AccountServices(spans), month, ahead)::add);
        out.removeIf(line -> line.kind().isInAdvance());
        ahead.stream().filter(line -> line.kind().isInAdvance()).forEach(out::add);
    }

    private TermsHistory termsOf(Subscription subscription) {
        TermsHistory known = termsBySubscription.get(subscription);
        return known != null
                ? known
                : termsBySubscription.computeIfAbsent(
                        subscription,
                        key -> new TermsHistory(
                                configuration.tariffs().get(key.tariff()),
                                version -> SubscriptionTerms.of(key, version)));
    }

    /** The outages of one {@link SubscriberLine} or one {@link AccountItems.RecurringOrder}. */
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
            int payer, ServiceSpan span, BillingMonth month, AccountAllowances allowances, List<InvoiceLine> out) {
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
        allowances.addLine(line, span.item(), span.termsAtEndOf(month).allowances(), usage, out);
    }

    private void addFeesAndTaxes(
            Accounts.Account account,
            List<Integer> accountPayers,
            List<ServiceSpan> lineSpans,
            BillingMonth month,
            List<InvoiceLine> out) {

        Map<String, LineInService> served = new LinkedHashMap<>();
        for (int i = 0; i < lineSpans.size(); i++) {
            SubscriberLine line = payers.get(accountPayers.get(i));
            String number = lineSpans.get(i).item();

            if (!payers.isRemoved(accountPayers.get(i)) && line.overlaps(month.firstDay(), month.lastDay())) {
                served.put(number, new LineInService(line, lineSpans.get(i).termsAtEndOf(month)));
            }
        }
        if (!account.exemptFrom().contains(PriceList.EMERGENCY_FEE)) {
            EmergencyFees.add(served.values(), tables.counties(), month, out);
        }
        taxes.add(account, accountPayers.stream().map(payers::get).toList(), served.values(), month, out);
    }
}
