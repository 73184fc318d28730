package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tollbook.billing.invoice.InvoiceLineKind;
import tollbook.billing.invoice.QuantityUnits;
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
    final boolean proratesOnThirtyDays;

    /** How many of the service the account has. */
    final int quantity;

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
            MonthRule rule, Source source, String owner, String tariff, TariffVersion version, int quantity, int days) {
        this.rule = rule;
        this.source = source;
        this.owner = owner;
        this.tariff = tariff;
        this.quantity = quantity;
        this.days = days;
        proratesOnThirtyDays = version.billing().proration() == BillingRules.Proration.THIRTY_DAYS;
        kind = new InvoiceLineKind(rule.code(), Jurisdiction.NONE, rule.name(), unitOf(rule.effect()), rule.ref());
    }

    public static SubscribedRule of(MonthRule rule, Source source, Subscription subscription, TariffVersion version) {
        String owner = subscription.plan() + (source == Source.TOLL_PLAN ? " " + subscription.tollPlan() : "");
        return new SubscribedRule(rule, source, owner, subscription.tariff(), version, 1, ALL_DAYS);
    }

    /**
     * The rules of an account's services in a month. Rows of one service share them, with the greatest quantity that the
     * account had on any day.
     */
    public static List<SubscribedRule> ofServices(
            List<AccountItems.RecurringOrder> orders, Map<String, Tariff> tariffs, BillingMonth month) {
        Map<List<String>, int[]> quantitiesByDay = new TreeMap<>(Comparator.comparing(List::toString));
        for (AccountItems.RecurringOrder row : orders) {
            for (int day = Math.max(row.firstDay(), month.firstDay());
                    day <= Math.min(row.lastDay(), month.lastDay());
                    day++) {
                quantitiesByDay
                                .computeIfAbsent(
                                        List.of(
                                                row.order().tariff(),
                                                row.order().id()),
                                        key -> new int[month.lengthDays()])[day - month.firstDay()] +=
                        row.order().quantity();
            }
        }
        List<SubscribedRule> rules = new ArrayList<>();
        quantitiesByDay.forEach((key, quantities) -> {
            int days = IntStream.range(0, quantities.length)
                    .map(day -> quantities[day] > 0 ? 1 << day : 0)
                    .sum();
            int lastDay = month.firstDay() + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(days);
            TariffVersion version =
                    Objects.requireNonNull(tariffs.get(key.get(0))).versionOn(lastDay);
            if (version != null) {
                for (MonthRule rule : version.monthRulesByService().getOrDefault(key.get(1), List.of())) {
                    rules.add(new SubscribedRule(
                            rule,
                            Source.SERVICE,
                            key.get(1),
                            key.get(0),
                            version,
                            IntStream.of(quantities).max().orElse(0),
                            Integer.bitCount(days) == quantities.length ? ALL_DAYS : days));
                }
            }
        });
        return rules;
    }

    /** A line's own rules, and then those of the account's services that are for it. */
    public static List<SubscribedRule> ofLine(
            List<SubscribedRule> own,
            List<SubscribedRule> ofServices,
            Subscription subscription,
            Set<String> features) {
        return ofServices.isEmpty()
                ? own
                : Stream.concat(
                                own.stream(),
                                ofServices.stream()
                                        .filter(service -> service.tariff.equals(subscription.tariff())
                                                && service.rule.scope().includes(subscription.plan(), features)))
                        .toList();
    }

    public MonthRule rule() {
        return rule;
    }

    /** {@code day} counts from 0 at the start of the month. */
    public boolean isHadOn(int day) {
        return (days >>> day & 1) != 0;
    }

    boolean isOfService() {
        return source == Source.SERVICE;
    }

    /** Whether the rule needs more of a line than its totals. */
    public boolean readsCalls() {
        return isOfService() || !rule.goesByUsageLines();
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
