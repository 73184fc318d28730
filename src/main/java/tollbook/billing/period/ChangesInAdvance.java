package tollbook.billing.period;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.config.customer.AccessTables;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;

/**
 * Rows with no date that apply to the month after a bill's, and not to the bill's own. Its charges in advance go by them,
 * so that each month is charged and settled at one price.
 *
 * @param subscriptions the lines that have other plans or features then
 * @param access the trunks then, or null if they are the same
 */
public record ChangesInAdvance(
        Map<SubscriberLine, Subscription> subscriptions,
        @Nullable AccessTables access) {
    public static final ChangesInAdvance NONE = new ChangesInAdvance(Map.of(), null);

    public boolean isEmpty() {
        return subscriptions.isEmpty() && access == null;
    }
}
