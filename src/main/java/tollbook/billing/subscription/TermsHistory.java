package tollbook.billing.subscription;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tollbook.billing.access.AppliedFactor;
import tollbook.common.time.BillingMonth;
import tollbook.config.customer.AccountItems;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.numbering.Jurisdiction;
import tollbook.config.tariff.AccessRules;
import tollbook.config.tariff.Tariff;
import tollbook.config.tariff.TariffVersion;

/** A line's or a service's terms under each version of its tariff. Immutable. */
public final class TermsHistory {
    private final int[] effectiveDays;
    private final SubscriptionTerms[] terms;
    private final SubscriptionTerms[] termsOnceExpired;

    /** The tariff is null if it is no longer configured. Every day then has {@link SubscriptionTerms#NONE}. */
    private TermsHistory(
            @Nullable Tariff tariff,
            Function<TariffVersion, SubscriptionTerms> inTerm,
            Function<TariffVersion, SubscriptionTerms> expired) {
        List<TariffVersion> versions = tariff == null ? List.of() : tariff.versions();
        effectiveDays = versions.stream().mapToInt(TariffVersion::effectiveDay).toArray();
        terms = versions.stream().map(inTerm).toArray(SubscriptionTerms[]::new);
        termsOnceExpired = versions.stream().map(expired).toArray(SubscriptionTerms[]::new);
    }

    public static TermsHistory of(Subscription subscription, Map<String, Tariff> tariffs) {
        return new TermsHistory(
                tariffs.get(subscription.tariff()),
                version -> SubscriptionTerms.of(subscription, version, subscription.termMonths()),
                version -> SubscriptionTerms.of(subscription, version, 0));
    }

    static TermsHistory of(
            AccountItems.OrderedItem order,
            BigDecimal billingPercent,
            Function<AccessRules, AppliedFactor> facilityPiu,
            Map<String, Tariff> tariffs) {
        return new TermsHistory(
                tariffs.get(order.tariff()),
                version -> SubscriptionTerms.of(order, billingPercent, facilityPiu, version, order.termMonths()),
                version -> SubscriptionTerms.of(order, billingPercent, facilityPiu, version, 0));
    }

    /** The terms on the period's last day, or on the last day of service if that is earlier. */
    public SubscriptionTerms atEndOf(BillingMonth month, int lastDay) {
        return on(Math.min(lastDay, month.lastDay()));
    }

    SubscriptionTerms on(int day) {
        return on(day, /* termExpired= */ false);
    }

    SubscriptionTerms on(int day, boolean termExpired) {
        for (int i = effectiveDays.length - 1; i >= 0; i--) {
            if (effectiveDays[i] <= day) {
                return termExpired ? termsOnceExpired[i] : terms[i];
            }
        }
        return SubscriptionTerms.NONE;
    }

    /** The day on which the tariff first took effect. Nothing is billed for earlier days. */
    int firstDay() {
        return effectiveDays.length == 0 ? SubscriberLine.NO_END_DAY : effectiveDays[0];
    }

    /** Whether the facility PIU shares the price under any version. */
    boolean isShared() {
        return Arrays.stream(terms)
                .flatMap(version -> version.monthlyPrices().stream())
                .anyMatch(price -> price.key().jurisdiction() != Jurisdiction.NONE);
    }
}
