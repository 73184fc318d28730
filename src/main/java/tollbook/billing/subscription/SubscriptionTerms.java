package tollbook.billing.subscription;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tollbook.billing.usage.AllowanceCredit;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.Subscription;
import tollbook.config.tariff.Allowance;
import tollbook.config.tariff.BillingRules;
import tollbook.config.tariff.Feature;
import tollbook.config.tariff.MonthlyItem;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TollPlan;

/**
 * The monthly prices and the credits that a line or a service has under one tariff version.
 *
 * @param plan {@link Plan#NONE} for a service
 * @param exemptFrom the fees and per-line surcharges that its features spare it
 */
public record SubscriptionTerms(
        BillingRules rules,
        Plan plan,
        List<MonthlyPrice> monthlyPrices,
        List<AllowanceCredit> allowances,
        Set<String> exemptFrom,
        String emergencyFeeRef) {
    /** For days before the tariff took effect, and for a removed line whose plan is gone too. */
    static final SubscriptionTerms NONE =
            new SubscriptionTerms(BillingRules.NONE, Plan.NONE, List.of(), List.of(), Set.of(), "");

    public static SubscriptionTerms of(Subscription subscription, TariffVersion version) {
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
        // The narrowest first: included minutes come back before a plan's allowance is spent on toll.
        List<AllowanceCredit> credits = Stream.of(
                        tollPlan == null ? List.<Allowance>of() : tollPlan.allowances(),
                        plan.allowances(),
                        version.allowances())
                .flatMap(List::stream)
                .filter(rule -> rule.requiredFeature().isEmpty() || features.contains(rule.requiredFeature()))
                .map(AllowanceCredit::new)
                .toList();
        return new SubscriptionTerms(
                version.billing(),
                plan,
                monthlyPrices(subscription, version, plan, exemptFrom),
                credits,
                exemptFrom,
                version.priceList().emergencyFeeRef());
    }

    static SubscriptionTerms of(AccountItems.OrderedItem order, TariffVersion version) {
        MonthlyItem service = version.priceList().services().get(order.id());
        if (service == null) {
            return NONE;
        }
        int count = service.priceCoversAll() ? 1 : order.quantity();
        long units = Math.multiplyExact(Math.max(0, order.priceUnits(service.price())), count);
        MonthlyPrice price =
                MonthlyPrice.of(MonthlyPrice.Role.SERVICE, order.id(), service, lines -> units, count, false);
        return new SubscriptionTerms(version.billing(), Plan.NONE, List.of(price), List.of(), Set.of(), "");
    }

    private static List<MonthlyPrice> monthlyPrices(
            Subscription subscription, TariffVersion version, Plan plan, Set<String> exemptFrom) {
        List<MonthlyPrice> prices = new ArrayList<>();
        PriceAdder add = (role, id, item) -> {
            long alone = Math.max(0, item.price().units(subscription.termMonths(), 1, plan.lineClass()));
            LongUnaryOperator units = role == MonthlyPrice.Role.FEE
                    ? lines -> Math.max(0, item.price().units(subscription.termMonths(), lines, plan.lineClass()))
                    : lines -> alone;
            if (alone > 0 || role == MonthlyPrice.Role.FEE || item.commitment() != null) {
                prices.add(MonthlyPrice.of(role, id, item, units, 1, plan.billedInArrears()));
            }
        };
        add.add(MonthlyPrice.Role.PLAN, "", plan.monthly());
        Stream.ofNullable(subscription.tollPlanIn(version))
                .forEach(toll -> add.add(MonthlyPrice.Role.TOLL_PLAN, "", toll.monthly()));
        Set<String> included = subscription.includedFeatures(version);
        for (String name : subscription.features()) {
            Feature feature = version.features().get(name);
            if (feature != null && !included.contains(name)) {
                add.add(
                        feature.credit() ? MonthlyPrice.Role.CREDIT : MonthlyPrice.Role.FEATURE,
                        name,
                        feature.monthly());
            }
        }
        version.priceList().fees().forEach((name, fee) -> {
            if (!exemptFrom.contains(name) && !plan.lineClass().isEmpty()) {
                add.add(MonthlyPrice.Role.FEE, name, fee);
            }
        });
        return List.copyOf(prices);
    }

    private interface PriceAdder {
        void add(MonthlyPrice.Role role, String id, MonthlyItem item);
    }
}
