package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
import tollbook.common.money.Money;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Subscription;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.RuleEffect;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** A {@link MonthRule} as one subscription or service has it. Threads may share one. */
public final class SubscribedRule {
    /** Stands for every day of a month, in a set with a bit for each day. */
    static final int ALL_DAYS = -1;

    final MonthRule rule;
    final InvoiceLineKind kind;
    final Source source;

    /** The plan, toll plan or service. A number's rows share a rule only if this is the same. */
    final String owner;

    final String tariff;
    private final boolean proratesOnThirtyDays;
    private final boolean readsCalls;

    /** How many of the service the account has at most. */
    final int quantity;

    /** How many it has on each day of the month. Empty for a rule that is not a service's. */
    private final int[] quantities;

    /** The days on which the service is had, with bit 0 for the first of the month. */
    final int days;

    /** Where a rule comes from, in the order in which those of one stage are applied. */
    public enum Source {
        TOLL_PLAN,
        PLAN,
        TARIFF,
        SERVICE
    }

    private SubscribedRule(
            MonthRule rule, Source source, String owner, String tariff, TariffVersion version, int[] quantities) {
        this.rule = rule;
        this.source = source;
        readsCalls = source == Source.SERVICE || !rule.goesByUsageLines();
        this.owner = owner;
        this.tariff = tariff;
        this.quantities = quantities;
        quantity = IntStream.of(quantities).max().orElse(1);
        days = daysWithAtLeast(1);
        proratesOnThirtyDays = version.billing().proration() == BillingRules.Proration.THIRTY_DAYS;
        kind = new InvoiceLineKind(rule.code(), Jurisdiction.NONE, rule.name(), unitOf(rule.effect()), rule.ref());
    }

    public static SubscribedRule of(MonthRule rule, Source source, Subscription subscription, TariffVersion version) {
        String owner = source == Source.TARIFF && !rule.goesByUsageLines()
                ? ""
                : subscription.plan() + (source == Source.TOLL_PLAN ? " " + subscription.tollPlan() : "");
        return new SubscribedRule(rule, source, owner, subscription.tariff(), version, new int[0]);
    }

    /**
     * The rules of an account's services in a month. Rows of one service share them.
     */
    public static List<SubscribedRule> ofServices(
            List<AccountItems.RecurringOrder> orders, Map<String, Tariff> tariffs, BillingMonth month) {
        Map<List<String>, List<AccountItems.RecurringOrder>> rowsByService =
                new TreeMap<>(Comparator.comparing(List::toString));
        for (AccountItems.RecurringOrder row : orders) {
            if (month.overlapDays(row.firstDay(), row.lastDay()) > 0) {
                rowsByService
                        .computeIfAbsent(
                                List.of(row.order().tariff(), row.order().id()), key -> new ArrayList<>())
                        .add(row);
            }
        }
        List<SubscribedRule> rules = new ArrayList<>();
        rowsByService.forEach((key, rows) -> {
            List<ServiceUnits> units = ServiceUnits.of(rows, month);
            TariffVersion version = Objects.requireNonNull(tariffs.get(key.get(0)))
                    .versionOn(month.firstDay() + units.get(units.size() - 1).lastDay());
            if (version != null) {
                for (MonthRule rule : version.monthRulesByService().getOrDefault(key.get(1), List.of())) {
                    // A second block covers only its own days.
                    List<List<ServiceUnits>> groups =
                            isUsedUp(rule) ? units.stream().map(List::of).toList() : List.of(units);
                    for (int i = 0; i < groups.size(); i++) {
                        rules.add(new SubscribedRule(
                                rule,
                                Source.SERVICE,
                                key.get(1) + " " + i,
                                key.get(0),
                                version,
                                ServiceUnits.quantitiesOf(groups.get(i), month)));
                    }
                }
            }
        });
        return rules;
    }

    private static boolean isUsedUp(MonthRule rule) {
        return rule.effect() instanceof RuleEffect.Allowance allowance
                && allowance.kind() != RuleEffect.Allowance.Kind.CAP
                && !rule.scope().prorated();
    }

    /** A line's own rules, and then those of the account's services that are for it. */
    public static List<SubscribedRule> ofLine(
            List<SubscribedRule> own,
            List<SubscribedRule> ofServices,
            Subscription subscription,
            Set<String> features) {
        if (ofServices.isEmpty()) {
            return own;
        }
        List<SubscribedRule> all = new ArrayList<>(own);
        for (SubscribedRule service : ofServices) {
            if (service.tariff.equals(subscription.tariff())
                    && service.rule.scope().includes(subscription.plan(), features)) {
                all.add(service);
            }
        }
        return all;
    }

    private int daysWithAtLeast(int count) {
        int bits = 0;
        for (int day = 0; day < quantities.length; day++) {
            bits |= quantities[day] >= count ? 1 << day : 0;
        }
        return Integer.bitCount(bits) == quantities.length ? ALL_DAYS : bits;
    }

    /** The part of a month's amount for some days of a line. Each unit of a service counts for its own days among them. */
    long prorate(long amount, int lineDays, BillingMonth month) {
        long sum = 0;
        int counted = 0;
        for (int level : quantities.length == 0
                ? new int[] {1}
                : IntStream.of(quantities).sorted().distinct().toArray()) {
            int count = Integer.bitCount(lineDays & daysWithAtLeast(level));
            long inFull = Math.multiplyExact(amount, level - counted);
            sum += count >= month.lengthDays()
                    ? inFull
                    : Money.multiplyByFraction(inFull, count, proratesOnThirtyDays ? 30 : month.lengthDays());
            counted = level;
        }
        return sum;
    }

    public MonthRule rule() {
        return rule;
    }

    /** {@code day} counts from 0 at the start of the month. */
    public boolean isHadOn(int day) {
        return (days >>> day & 1) != 0;
    }

    /** Whether a number keeps the rule, and what it has used of it, when its plan changes. */
    boolean outlastsPlan() {
        return isOfService() || owner.isEmpty();
    }

    boolean isOfService() {
        return source == Source.SERVICE;
    }

    /** Whether the rule needs more of a line than its totals. */
    public boolean readsCalls() {
        return readsCalls;
    }

    /** Whether the rule must know when each call was made. */
    boolean needsEachCall() {
        return rule.effect().inCallOrder() || days != ALL_DAYS;
    }

    boolean isSharedWith(SubscribedRule other) {
        return rule.code().equals(other.rule.code())
                && source == other.source
                && owner.equals(other.owner)
                && tariff.equals(other.tariff);
    }

    private static String unitOf(RuleEffect effect) {
        if (effect instanceof RuleEffect.Allowance allowance) {
            return allowance.kind() == RuleEffect.Allowance.Kind.ROUND_TOTAL
                    ? QuantityUnits.TOTAL
                    : QuantityUnits.CREDIT;
        }
        if (effect instanceof RuleEffect.Surcharge surcharge) {
            return switch (surcharge.measure()) {
                case CALLS -> QuantityUnits.CALL;
                case MINUTES -> QuantityUnits.MINUTE;
                case DOLLARS -> QuantityUnits.DOLLAR;
            };
        }
        return QuantityUnits.TOTAL;
    }
}
