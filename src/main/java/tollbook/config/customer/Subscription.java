package tollbook.config.customer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.Feature;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TollPlan;

/**
 * What a line subscribes to, by the names that its tariff uses. Many lines share one subscription.
 *
 * @param tollPlan "" if there is none
 * @param features in alphabetical order
 * @param termMonths 0 for month to month
 */
public record Subscription(String tariff, String plan, String tollPlan, List<String> features, int termMonths) {
    /** The toll plan under a tariff version: the one included in the plan, or else the line's own, or else null. */
    public @Nullable TollPlan tollPlanIn(TariffVersion version) {
        Plan named = version.plans().get(plan);
        return named != null && named.toll() != null
                ? named.toll()
                : version.tollPlans().get(tollPlan);
    }

    public Subscription withFeaturesOf(Subscription other) {
        return new Subscription(tariff, plan, tollPlan, other.features, termMonths);
    }

    /** The features that are free because the line's plan or one of its feature bundles includes them. */
    public Set<String> includedFeatures(TariffVersion version) {
        Set<String> included =
                new HashSet<>(version.plans().getOrDefault(plan, Plan.NONE).features());
        Deque<String> toOpen = new ArrayDeque<>(included);
        toOpen.addAll(features);
        // A package may include a feature that includes another.
        while (!toOpen.isEmpty()) {
            Feature feature = version.features().get(toOpen.remove());
            if (feature != null) {
                feature.includes().stream().filter(included::add).forEach(toOpen::add);
            }
        }
        return included;
    }

    /** The features that the line lists, plus the included features. */
    public Set<String> allFeatures(TariffVersion version) {
        Set<String> all = includedFeatures(version);
        all.addAll(features);
        return all;
    }

    /** Billing hashes every line's subscription, and a record's own method is slow until it is optimized. */
    @Override
    public int hashCode() {
        return 31 * (31 * plan.hashCode() + tollPlan.hashCode())
                + (features.isEmpty() ? termMonths : features.hashCode());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subscription that
                && tariff.equals(that.tariff)
                && plan.equals(that.plan)
                && tollPlan.equals(that.tollPlan)
                && features.equals(that.features)
                && termMonths == that.termMonths;
    }
}
