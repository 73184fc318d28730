package tollbook.customer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.tariff.Plan;
import tollbook.tariff.TariffVersion;
import tollbook.tariff.TollPlan;

/**
 * What a line subscribes to, by the names that its tariff uses. Many lines share one.
 *
 * @param tollPlan "" if there is none
 * @param features in alphabetical order
 */
public record Subscription(String tariff, String plan, String tollPlan, List<String> features) {
    /** The toll plan that applies under a version: the package's, else the line's own, else none. */
    public @Nullable TollPlan tollPlanIn(TariffVersion version) {
        Plan named = version.plans().get(plan);
        return named != null && named.toll() != null
                ? named.toll()
                : version.tollPlans().get(tollPlan);
    }

    /** Whether the line lists the feature or its plan includes it. */
    public boolean hasFeature(String feature, Plan itsPlan) {
        return features.contains(feature) || itsPlan.features().contains(feature);
    }
}
