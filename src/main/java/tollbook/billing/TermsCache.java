package tollbook.billing;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import tollbook.customer.Subscription;
import tollbook.tariff.Tariff;

/** Works out each subscription's terms once. Threads may share one. */
final class TermsCache {
    private final Map<String, Tariff> tariffs;
    private final Map<Subscription, NavigableMap<Integer, SubscriptionTerms>> terms = new ConcurrentHashMap<>();

    TermsCache(Map<String, Tariff> tariffs) {
        this.tariffs = tariffs;
    }

    /** The terms by the day on which they take effect. */
    NavigableMap<Integer, SubscriptionTerms> of(Subscription subscription) {
        return terms.computeIfAbsent(subscription, this::build);
    }

    static SubscriptionTerms on(NavigableMap<Integer, SubscriptionTerms> byDay, int day) {
        Map.Entry<Integer, SubscriptionTerms> entry = byDay.floorEntry(day);
        return entry == null ? SubscriptionTerms.NONE : entry.getValue();
    }

    private NavigableMap<Integer, SubscriptionTerms> build(Subscription subscription) {
        NavigableMap<Integer, SubscriptionTerms> byDay = new TreeMap<>();
        Tariff tariff = tariffs.get(subscription.tariff());
        if (tariff != null) {
            tariff.versions()
                    .forEach(version -> byDay.put(version.effectiveDay(), SubscriptionTerms.of(subscription, version)));
        }
        return byDay;
    }
}
