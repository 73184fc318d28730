package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AppliedFactor;
import tollbook.billing.usage.SubscribedRule;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.Feature;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.MonthlyItem;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TollPlan;

/**
 * The monthly prices and the month's rules that a line or a service has under one tariff version.
 *
 * @param plan {@link Plan#NONE} for a service
 * @param monthRules in the order in which they are applied
 * @param features those that the line lists, and those that they or its plan include
 * @param exemptFrom the fees and per-line taxes that the line's features exempt it from
 * @param emergencyFeeRef the tariff section for the 911 fee, or "" if the tariff does not collect that fee
 */
public record SubscriptionTerms(
        BillingRules rules,
        Plan plan,
        List<MonthlyPrice> monthlyPrices,
        List<SubscribedRule> monthRules,
        Set<String> features,
        Set<String> exemptFrom,
        String emergencyFeeRef) {
    /** Fees are worked out ahead for accounts of up to this many lines, which are nearly all. */
    private static final int FEW_LINES = 8;

    /** Bills nothing. It serves for days before the tariff took effect, and for a plan that the tariff no longer has.
     */
    static final SubscriptionTerms NONE =
            new SubscriptionTerms(BillingRules.NONE, Plan.NONE, List.of(), List.of(), Set.of(), Set.of(), "");

    /** {@code pricedTermMonths} is the subscription's term, or 0 once that has run out. */
    static SubscriptionTerms of(Subscription subscription, TariffVersion version, int pricedTermMonths) {
        Plan plan = version.plans().get(subscription.plan());
        if (plan == null) {
            return NONE;
        }
        TollPlan tollPlan = subscription.tollPlanIn(version);
        Set<String> features = subscription.allFeatures(version);
        Set<String> exemptFrom = features.stream()
                .flatMap(name -> Stream.ofNullable(version.features().get(name)))
                .flatMap(feature -> feature.exemptFrom().stream())
                .collect(Collectors.toUnmodifiableSet());
        // The toll plan's allowances come first, so that included minutes are credited before a plan's dollar allowance
        // is spent on toll.
        List<SubscribedRule> rules = Stream.of(
                        rulesOf(
                                tollPlan == null ? List.of() : tollPlan.monthRules(),
                                SubscribedRule.Source.TOLL_PLAN,
                                subscription,
                                version),
                        rulesOf(plan.monthRules(), SubscribedRule.Source.PLAN, subscription, version),
                        rulesOf(version.monthRules(), SubscribedRule.Source.TARIFF, subscription, version))
                .flatMap(some -> some)
                .filter(rule -> rule.rule().scope().includes(subscription.plan(), features))
                .toList();
        return new SubscriptionTerms(
                version.billing(),
                plan,
                monthlyPrices(subscription, version, plan, exemptFrom, pricedTermMonths),
                rules,
                features,
                exemptFrom,
                version.priceList().emergencyFeeRef());
    }

    private static Stream<SubscribedRule> rulesOf(
            List<MonthRule> rules, SubscribedRule.Source source, Subscription subscription, TariffVersion version) {
        return rules.stream().map(rule -> SubscribedRule.of(rule, source, subscription, version));
    }

    /** {@code facilityPiu} is asked only for a service that has a price in each jurisdiction. */
    static SubscriptionTerms of(
            AccountItems.OrderedItem order,
            BigDecimal billingPercent,
            Function<AccessRules, AppliedFactor> facilityPiu,
            TariffVersion version,
            int pricedTermMonths) {
        MonthlyItem service = version.priceList().services().get(order.id());
        if (service == null) {
            return NONE;
        }
        ServicePrices prices = new ServicePrices(order, billingPercent, pricedTermMonths);
        AccessRules sharing = version.rulesSharing(order.id());
        return new SubscriptionTerms(
                version.billing(),
                Plan.NONE,
                sharing == null ? prices.whole(service) : prices.shared(service, facilityPiu.apply(sharing)),
                List.of(),
                Set.of(),
                Set.of(),
                "");
    }

    /** An item with no month-to-month price keeps that of its term once the term has run out. */
    static long unitsOf(MonthlyItem item, int pricedTermMonths, int termMonths, long quantity, String lineClass) {
        long units = item.price().units(pricedTermMonths, quantity, lineClass);
        return Math.max(0, units >= 0 ? units : item.price().units(termMonths, quantity, lineClass));
    }

    private static List<MonthlyPrice> monthlyPrices(
            Subscription subscription, TariffVersion version, Plan plan, Set<String> exemptFrom, int pricedTermMonths) {
        List<MonthlyPrice> prices = new ArrayList<>();
        PriceAdder adder = (role, id, item) -> {
            LongUnaryOperator byLines =
                    lines -> unitsOf(item, pricedTermMonths, subscription.termMonths(), lines, plan.lineClass());
            long singleLineUnits = byLines.applyAsLong(1);
            long[] feeUnitsOfFewLines = LongStream.rangeClosed(1, role == MonthlyPrice.Role.FEE ? FEW_LINES : 0)
                    .map(byLines)
                    .toArray();
            LongUnaryOperator units = role != MonthlyPrice.Role.FEE
                    ? lines -> singleLineUnits
                    : lines -> lines <= FEW_LINES ? feeUnitsOfFewLines[(int) lines - 1] : byLines.applyAsLong(lines);
            // A free item needs no line. But a fee may cost more with more lines, and a commitment may owe a
            // termination fee.
            if (singleLineUnits > 0 || role == MonthlyPrice.Role.FEE || item.commitment() != null) {
                prices.add(MonthlyPrice.of(
                        new MonthlyPrice.Key(subscription.tariff(), role, id), item, units, 1, plan.billedInArrears()));
            }
        };
        adder.add(MonthlyPrice.Role.PLAN, subscription.plan(), plan.monthly());
        Stream.ofNullable(subscription.tollPlanIn(version))
                .forEach(toll -> adder.add(MonthlyPrice.Role.TOLL_PLAN, subscription.tollPlan(), toll.monthly()));
        Set<String> included = subscription.includedFeatures(version);
        for (String name : subscription.features()) {
            Feature feature = version.features().get(name);
            if (feature != null && !included.contains(name)) {
                adder.add(
                        feature.credit() ? MonthlyPrice.Role.CREDIT : MonthlyPrice.Role.FEATURE,
                        name,
                        feature.monthly());
            }
        }
        version.priceList().fees().forEach((name, fee) -> {
            if (!exemptFrom.contains(name) && !plan.lineClass().isEmpty()) {
                adder.add(MonthlyPrice.Role.FEE, name, fee);
            }
        });
        return List.copyOf(prices);
    }

    @Nullable
    MonthlyPrice priceOf(MonthlyPrice.Key key) {
        return monthlyPrices.stream()
                .filter(price -> price.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    private interface PriceAdder {
        void add(MonthlyPrice.Role role, String id, MonthlyItem item);
    }
}
