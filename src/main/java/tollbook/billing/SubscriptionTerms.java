package tollbook.billing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tollbook.customer.Subscription;
import tollbook.invoice.LineKind;
import tollbook.numbering.Jurisdiction;
import tollbook.tariff.Allowance;
import tollbook.tariff.BillingRules;
import tollbook.tariff.Feature;
import tollbook.tariff.Monthly;
import tollbook.tariff.Plan;
import tollbook.tariff.TariffVersion;
import tollbook.tariff.TollPlan;

/** The monthly prices and the credits that one subscription has under one tariff version. */
record SubscriptionTerms(BillingRules rules, boolean inArrears, List<Recurring> recurring, List<Credit> credits) {
    /** For days before the tariff took effect, and for a removed line whose plan is gone too. */
    static final SubscriptionTerms NONE = new SubscriptionTerms(
            new BillingRules(BillingRules.Proration.THIRTY_DAYS, false), false, List.of(), List.of());

    /** A monthly price, with its line for the month ahead and its line for the month past. */
    record Recurring(long units, LineKind monthly, LineKind prorated) {
        static Recurring of(String code, Monthly price, boolean inArrears) {
            return new Recurring(
                    price.units(),
                    new LineKind(
                            "monthly." + code, Jurisdiction.NONE, price.name() + " (in advance)", "month", price.ref()),
                    new LineKind(
                            "prorated." + code,
                            Jurisdiction.NONE,
                            price.name() + (inArrears ? " (in arrears)" : " (part month)"),
                            "month",
                            price.ref()));
        }
    }

    static SubscriptionTerms of(Subscription subscription, TariffVersion version) {
        Plan plan = version.plans().get(subscription.plan());
        if (plan == null) {
            return NONE;
        }
        TollPlan tollPlan = subscription.tollPlanIn(version);
        Map<String, Monthly> prices = new LinkedHashMap<>();
        prices.put("plan", plan.monthly());
        if (tollPlan != null) {
            prices.put("toll-plan", tollPlan.monthly());
        }
        for (String name : subscription.features()) {
            Feature feature = version.features().get(name);
            if (feature != null && !plan.features().contains(name)) {
                prices.put("feature." + name, feature.monthly());
            }
        }
        List<Recurring> recurring = prices.entrySet().stream()
                .filter(price -> price.getValue().units() > 0)
                .map(price -> Recurring.of(price.getKey(), price.getValue(), plan.billedInArrears()))
                .toList();
        // The narrowest first: included minutes come back before a plan's allowance is spent on toll.
        List<Credit> credits = Stream.of(
                        tollPlan == null ? List.<Allowance>of() : tollPlan.allowances(),
                        plan.allowances(),
                        version.allowances())
                .flatMap(List::stream)
                .filter(rule -> rule.withFeature().isEmpty() || subscription.hasFeature(rule.withFeature(), plan))
                .map(Credit::new)
                .toList();
        return new SubscriptionTerms(version.billing(), plan.billedInArrears(), recurring, credits);
    }
}
