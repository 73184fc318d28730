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
 * The monthly prices and the allowances that a line or a service has under one tariff version.
 *
 * @param plan {@link Plan#NONE} for a service
 * @param allowances in the order in which they are applied
 * @param exemptFrom the fees and per-line taxes that the line's features exempt it from
 * @param emergencyFeeRef the tariff section for the 911 fee, or "" if the tariff does not collect that fee
 */
public record SubscriptionTerms(
        BillingRules rules,
        Plan plan,
        List<MonthlyPrice> monthlyPrices,
        List<AllowanceCredit> allowances,
        Set<String> exemptFrom,
        String emergencyFeeRef) {
    /**
     * Bills nothing. It serves for days before the tariff took effect, and for a plan that the tariff no longer has.
     */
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
        // The toll plan's allowances come first, so that included minutes are credited before a plan's dollar allowance
        // is spent on toll.
        List<AllowanceCredit> allowances = Stream.of(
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
                allowances,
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
        PriceAdder adder = (role, id, item) -> {
            long singleLineUnits = Math.max(0, item.price().units(subscription.termMonths(), 1, plan.lineClass()));
            LongUnaryOperator units = role == MonthlyPrice.Role.FEE
                    ? lines -> Math.max(0, item.price().units(subscription.termMonths(), lines, plan.lineClass()))
                    : lines -> singleLineUnits;
            // A free item needs no line. But a fee may cost more with more lines, and a commitment may owe a
            // termination fee.
            if (singleLineUnits > 0 || role == MonthlyPrice.Role.FEE || item.commitment() != null) {
                prices.add(MonthlyPrice.of(role, id, item, units, 1, plan.billedInArrears()));
            }
        };
        adder.add(MonthlyPrice.Role.PLAN, "", plan.monthly());
        Stream.ofNullable(subscription.tollPlanIn(version))
                .forEach(toll -> adder.add(MonthlyPrice.Role.TOLL_PLAN, "", toll.monthly()));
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

    private interface PriceAdder {
        void add(MonthlyPrice.Role role, String id, MonthlyItem item);
    }
}
