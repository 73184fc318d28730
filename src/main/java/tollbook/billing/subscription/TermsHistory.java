package tollbook.billing.subscription;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** A line's or a service's terms under each version of its tariff. Immutable. */
public final class TermsHistory {
    private final int[] effectiveDays;
    private final SubscriptionTerms[] terms;

    /** {@code tariff} is null if it is no longer configured. Every day then has {@link SubscriptionTerms#NONE}. */
    public TermsHistory(@Nullable Tariff tariff, Function<TariffVersion, SubscriptionTerms> termsUnder) {
        List<TariffVersion> versions = tariff == null ? List.of() : tariff.versions();
        effectiveDays = versions.stream().mapToInt(TariffVersion::effectiveDay).toArray();
        terms = versions.stream().map(termsUnder).toArray(SubscriptionTerms[]::new);
    }

    SubscriptionTerms on(int day) {
        for (int i = effectiveDays.length - 1; i >= 0; i--) {
            if (effectiveDays[i] <= day) {
                return terms[i];
            }
        }
        return SubscriptionTerms.NONE;
    }

    /** The day on which the tariff first took effect. Nothing is billed for earlier days. */
    int firstDay() {
        return effectiveDays.length == 0 ? SubscriberLine.NO_END_DAY : effectiveDays[0];
    }
}
