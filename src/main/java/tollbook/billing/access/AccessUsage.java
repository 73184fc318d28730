package tollbook.billing.access;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import tollbook.config.customer.Carrier;
import tollbook.config.customer.Trunk;
import tollbook.rating.result.AccessMeter;

/** A month's access traffic, by carrier, trunk and meter. For one thread. */
public final class AccessUsage {
    private final Map<Key, Long> quantities = new HashMap<>();

    /** Identifies a total: the carrier, the trunk, and the meter, which gives the direction and the kind of traffic. */
    public record Key(Carrier carrier, Trunk trunk, AccessMeter meter) {}

    public void add(Key key, long quantity) {
        quantities.merge(key, quantity, Math::addExact);
    }

    public void addAll(AccessUsage other) {
        other.quantities.forEach(this::add);
    }

    /** Milliseconds or queries, as each meter says. */
    public Map<Key, Long> quantities() {
        return Collections.unmodifiableMap(quantities);
    }
}
