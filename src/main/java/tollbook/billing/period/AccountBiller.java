package tollbook.billing.period;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.billing.invoice.InvoiceLine;
import tollbook.billing.invoice.Workings;
import tollbook.billing.subscription.Credits;
import tollbook.billing.subscription.OneTimeCharges;
import tollbook.billing.subscription.ServiceSpan;
import tollbook.billing.subscription.SubscriptionCharges;
import tollbook.billing.tax.EmergencyFees;
import tollbook.billing.tax.LineInService;
import tollbook.billing.tax.Taxes;
import tollbook.billing.usage.AccountRules;
import tollbook.billing.usage.BillableSubscriberLines;
import tollbook.billing.usage.ListedCharges;
import tollbook.billing.usage.PeriodUsage;
import tollbook.billing.usage.SubscribedRule;
import tollbook.billing.usage.UsageInvoiceLines;
import tollbook.billing.usage.UsageTotal;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.BillingTables;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.PriceList;

/** Makes the invoice lines of one account at a time, by calling each billing rule in turn. Threads may share one. */
final class AccountBiller {
    private final Configuration configuration;
    private final ChangesInAdvance inAdvance;
    private final BillingTables tables;
    private final BillableSubscriberLines payers;
    private final AccountTerms terms;
    private final UsageInvoiceLines usageLines;

    private final OneTimeCharges oneTimeCharges;
    private final Taxes taxes;
    private final Consumer<String> warnings;

    AccountBiller(
            Configuration configuration,
            ChangesInAdvance inAdvance,
            AccountTerms terms,
            PeriodUsage usage,
            Consumer<String> warnings) {
        this.inAdvance = inAdvance;
        this.configuration = configuration;
        tables = configuration.billingTables();
        payers = usage.payers();
        this.terms = terms;
        usageLines = new UsageInvoiceLines(usage);
        oneTimeCharges = new OneTimeCharges(configuration);
        taxes = new Taxes(configuration);
        this.warnings = warnings;
    }

    /**
     * Bills one account. The lines come in this order: for each telephone line, its monthly charges, usage and
     * allowances; then access, recurring services, shared allowances and the month's other rules, one-time charges, credits, 911 fees and taxes.
     *
     * @param accountPayers the account's rows of lines.csv, as indexes into {@link BillableSubscriberLines}, in invoice order
     * @param accessLines the account's access lines, which are already priced
     */
    List<InvoiceLine> bill(
            String accountId,
            List<Integer> accountPayers,
            List<InvoiceLine> accessLines,
            ListedCharges.Batch calls,
            Workings workings) {
        Accounts.Account account = configuration.accounts().get(accountId);
        BillingMonth month = terms.monthOf(account);
        AccountItems items = terms.itemsOf(accountId);
        // A row that has left lines.csv is billed for its calls only, so it is in lineSpans but not in configuredSpans.
        List<ServiceSpan> lineSpans = new ArrayList<>(accountPayers.size());
        List<ServiceSpan> configuredSpans = new ArrayList<>(accountPayers.size());
        for (int payer : accountPayers) {
            SubscriberLine line = payers.get(payer);
            lineSpans.add(ServiceSpan.of(line, terms.of(line.subscription())));
            if (!payers.isRemoved(payer)) {
                configuredSpans.add(lineSpans.get(lineSpans.size() - 1));
            }
        }
        List<InvoiceLine> out = new ArrayList<>(12 * accountPayers.size());
        InvoiceDraft draft = new InvoiceDraft(accountId, month, out, workings, warnings);
        int firstService = configuredSpans.size();
        items.services()
                .forEach(service -> configuredSpans.add(
                        ServiceSpan.of(service, draft, configuration.access(), configuration.tariffs())));
        List<ServiceSpan> serviceSpans = configuredSpans.subList(firstService, configuredSpans.size());

        SubscriptionCharges subscriptions = new SubscriptionCharges(configuredSpans, items.outages(), draft);
        List<SubscribedRule> ofServices = terms.rulesOfServices(items, month);
        AccountRules rules = new AccountRules(usageLines, calls, ofServices, draft);
        for (int first = 0, end = 0, configured = 0; first < lineSpans.size(); first = end) {
            int firstConfigured = configured;
            long number = payers.get(accountPayers.get(first)).number();
            for (; end < lineSpans.size() && payers.get(accountPayers.get(end)).number() == number; end++) {
                configured += payers.isRemoved(accountPayers.get(end)) ? 0 : 1;
            }
            subscriptions.addService(slice(configuredSpans, firstConfigured, configured));
            addUsage(slice(accountPayers, first, end), slice(lineSpans, first, end), ofServices, rules, draft);
        }
        out.addAll(accessLines);
        subscriptions.addServices(serviceSpans);
        if (!inAdvance.isEmpty()) {
            replaceAdvance(accountPayers, items, draft);
        }
        rules.finish();
        oneTimeCharges.add(items, subscriptions, draft);
        Credits.add(tables.credits().getOrDefault(accountId, List.of()), configuredSpans, draft);
        if (!tables.taxes().isEmpty() || !tables.counties().names().isEmpty()) {
            addFeesAndTaxes(account, accountPayers, lineSpans, draft);
        }
        return out;
    }

    /** Call this after the last account, for the warnings that depend on all accounts. */
    void finish() {
        taxes.warnOfDoubts(warnings);
    }

    /** Works out all of an account's charges in advance again, as one line's plan can change the fees of the others. */
    private void replaceAdvance(List<Integer> accountPayers, AccountItems items, InvoiceDraft draft) {
        AccessTables access = Objects.requireNonNullElse(inAdvance.access(), configuration.access());
        List<ServiceSpan> spans = Stream.concat(
                        accountPayers.stream()
                                .filter(payer -> !payers.isRemoved(payer))
                                .map(payers::get)
                                .map(line -> ServiceSpan.of(
                                        line,
                                        terms.of(inAdvance.subscriptions().getOrDefault(line, line.subscription())))),
                        items.services().stream()
                                .map(service -> ServiceSpan.of(service, draft, access, configuration.tariffs())))
                .toList();
        draft.lines().removeIf(line -> line.kind().isInAdvance());
        new SubscriptionCharges(spans, List.of(), draft).addAllInAdvance();
    }

    /** Adds the usage and allowances of one number, which has these rows. */
    private void addUsage(
            List<Integer> rows,
            List<ServiceSpan> spans,
            List<SubscribedRule> ofServices,
            AccountRules rules,
            InvoiceDraft draft) {
        BillingMonth month = draft.month();
        SubscriberLine earlier = null;
        String item = spans.get(0).item();
        for (int i = 0; i < rows.size(); i++) {
            SubscriberLine line = payers.get(rows.get(i));
            List<UsageTotal> usage = rows.size() == 1
                    ? usageLines.of(item, rows.get(i), List.of(), List.of())
                    : usageLines.of(
                            item,
                            rows.get(i),
                            onPlanOf(line, rows.subList(0, i)),
                            onPlanOf(line, rows.subList(i + 1, rows.size())));
            boolean removed = payers.isRemoved(rows.get(i));
            if (usage.isEmpty() && (removed || !line.overlaps(month.firstDay(), month.lastDay()))) {
                continue;
            }
            if (removed) {
                warnings.accept(
                        "Some calls were rated to lines that lines.csv no longer has under the same account and dates."
                                + " They are billed as they were rated. To end a service, fill in its end date and keep its row.");
            }
            addUsageLines(usage, draft);
            if (earlier != null && !earlier.isContinuedOnItsPlanBy(line)) {
                rules.endPlan();
            }
            earlier = line;
            rules.addRow(
                    rows.get(i),
                    line,
                    item,
                    AccountTerms.rulesOf(line, spans.get(i).termsAtEndOf(month), ofServices),
                    usage);
        }
        rules.endNumber();
    }

    private static void addUsageLines(List<UsageTotal> usage, InvoiceDraft draft) {
        boolean isExplained = draft.isExplained();
        for (int i = 0; i < usage.size(); i++) {
            UsageTotal used = usage.get(i);
            if (isExplained) {
                draft.add(used.toLine(), used::working);
            } else {
                draft.lines().add(used.toLine());
            }
        }
    }

    /** Nearly every number has one row, and a view of a list is slow to read. */
    private static <T> List<T> slice(List<T> list, int from, int to) {
        return to == from ? List.of() : to == from + 1 ? List.of(list.get(from)) : list.subList(from, to);
    }

    private List<Integer> onPlanOf(SubscriberLine line, List<Integer> rows) {
        return rows.stream()
                .filter(row -> payers.get(row)
                        .subscription()
                        .plan()
                        .equals(line.subscription().plan()))
                .toList();
    }

    private void addFeesAndTaxes(
            Accounts.Account account, List<Integer> accountPayers, List<ServiceSpan> lineSpans, InvoiceDraft draft) {
        BillingMonth month = draft.month();

        Map<String, LineInService> served = new LinkedHashMap<>();
        for (int i = 0; i < lineSpans.size(); i++) {
            SubscriberLine line = payers.get(accountPayers.get(i));
            String number = lineSpans.get(i).item();

            if (!payers.isRemoved(accountPayers.get(i)) && line.overlaps(month.firstDay(), month.lastDay())) {
                served.put(number, new LineInService(line, lineSpans.get(i).termsAtEndOf(month)));
            }
        }
        if (!account.exemptFrom().contains(PriceList.EMERGENCY_FEE)) {
            EmergencyFees.add(served.values(), tables.counties(), draft);
        }
        taxes.add(account, accountPayers.stream().map(payers::get).toList(), served.values(), draft);
    }
}
