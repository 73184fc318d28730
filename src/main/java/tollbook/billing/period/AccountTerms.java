package tollbook.billing.period;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tollbook.billing.subscription.SubscriptionTerms;
import tollbook.billing.subscription.TermsHistory;
import tollbook.billing.usage.BillableSubscriberLines;
import tollbook.billing.usage.ListedCharges;
import tollbook.billing.usage.SubscribedRule;
import tollbook.common.time.BillingMonth;
import tollbook.config.Configuration;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Accounts;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** Finds the month, the terms and the month's rules of each account and line in one period. Threads may share one. */
public final class AccountTerms {
    private final Configuration configuration;
    private final List<BillingMonth> monthByBillDay;
    private final Map<Subscription, TermsHistory> termsBySubscription = new ConcurrentHashMap<>();

    /** Many accounts have the same services on the same days. */
    private final Map<String, List<SubscribedRule>> rulesByServices = new ConcurrentHashMap<>();

    /** The tariffs that have a rule for which billing must read calls. */
    private final Set<String> listingTariffs;

    public AccountTerms(Configuration configuration, YearMonth period) {
        this.configuration = configuration;
        monthByBillDay = IntStream.rangeClosed(1, Accounts.MAX_BILL_DAY)
                .mapToObj(day -> BillingMonth.of(period, day))
                .toList();
        listingTariffs = configuration.tariffs().values().stream()
                .filter(tariff -> tariff.versions().stream().anyMatch(TariffVersion::hasRulesThatReadCalls))
                .map(Tariff::id)
                .collect(Collectors.toSet());
    }

    BillingMonth monthOf(Accounts.Account account) {
        return monthByBillDay.get(account.billDay() - 1);
    }

    TermsHistory of(Subscription subscription) {
        TermsHistory known = termsBySubscription.get(subscription);
        return known != null
                ? known
                : termsBySubscription.computeIfAbsent(
                        subscription, key -> TermsHistory.of(key, configuration.tariffs()));
    }

    List<SubscribedRule> rulesOfServices(AccountItems items, BillingMonth month) {
        if (items.services().isEmpty()) {
            return List.of();
        }
        List<AccountItems.RecurringOrder> orders = new ArrayList<>();
        StringBuilder key = new StringBuilder().append(month.firstDay());
        for (AccountItems.RecurringOrder row : items.services()) {
            if (listingTariffs.contains(row.order().tariff())) {
                orders.add(row);
                key.append('\n')
                        .append(row.order().serviceKey())
                        .append('\n')
                        .append(row.order().quantity())
                        .append(' ')
                        .append(Math.max(row.firstDay(), month.firstDay()))
                        .append(' ')
                        .append(Math.min(row.lastDay(), month.lastDay()));
            }
        }
        return rulesByServices.computeIfAbsent(
                key.toString(), unused -> SubscribedRule.ofServices(orders, configuration.tariffs(), month));
    }

    static List<SubscribedRule> rulesOf(SubscriberLine line, SubscriptionTerms terms, List<SubscribedRule> ofServices) {
        return SubscribedRule.ofLine(terms.monthRules(), ofServices, line.subscription(), terms.features());
    }

    /** The rules that may cover a line's calls of one day. */
    public List<SubscribedRule> rulesOn(SubscriberLine line, int day) {
        BillingMonth month = monthOf(configuration.accounts().get(line.account()));
        return rulesOf(
                        line,
                        of(line.subscription()).atEndOf(month, line.lastDay()),
                        rulesOfServices(itemsOf(line.account()), month))
                .stream()
                .filter(rule -> rule.isHadOn(day - month.firstDay()))
                .toList();
    }

    AccountItems itemsOf(String account) {
        return configuration.billingTables().items().getOrDefault(account, AccountItems.NONE);
    }

    boolean mayNeedCalls(BillableSubscriberLines payers) {
        for (int payer = 0; !listingTariffs.isEmpty() && payer < payers.size(); payer++) {
            if (listingTariffs.contains(payers.get(payer).subscription().tariff())) {
                return true;
            }
        }
        return false;
    }

    /** Asks for the calls of each line that needs more than its totals, or that may share a rule with such a line. */
    void askForCalls(
            String accountId,
            List<Integer> accountPayers,
            BillableSubscriberLines payers,
            int batch,
            ListedCharges listing) {
        BillingMonth month = monthOf(configuration.accounts().get(accountId));
        List<SubscribedRule> ofServices = rulesOfServices(itemsOf(accountId), month);
        List<List<SubscribedRule>> rules = new ArrayList<>(accountPayers.size());
        List<String> tariffs = new ArrayList<>(1);
        for (int payer : accountPayers) {
            SubscriberLine line = payers.get(payer);
            List<SubscribedRule> own =
                    rulesOf(line, of(line.subscription()).atEndOf(month, line.lastDay()), ofServices);
            rules.add(own);
            for (SubscribedRule rule : own) {
                if (rule.readsCalls() && !tariffs.contains(line.subscription().tariff())) {
                    tariffs.add(line.subscription().tariff());
                }
            }
        }
        for (int i = 0; i < rules.size(); i++) {
            SubscriberLine line = payers.get(accountPayers.get(i));
            boolean isWanted = false;
            for (SubscribedRule rule : rules.get(i)) {
                isWanted |= rule.readsCalls() || rule.rule().scope().level() != MonthRule.Level.LINE;
            }
            if (isWanted && tariffs.contains(line.subscription().tariff())) {
                listing.include(accountPayers.get(i), line, rules.get(i), month, batch);
            }
        }
    }
}
