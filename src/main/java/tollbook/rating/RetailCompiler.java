package tollbook.rating;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.RateCenter;
import tollbook.config.tariff.CallSelector;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.RateRule;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TollPlan;
import tollbook.rating.result.RetailMeter;

/**
 * Compiles each line's subscription into its prices under each version of its tariff.
 *
 * <p>Lines with the same plan share the compiled prices, and tariffs and plans that no line uses are never compiled.
 * Not thread-safe.
 */
final class RetailCompiler {
    private final Configuration configuration;
    private final Interner<RetailMeter> meters = new Interner<>();
    private final Interner<String> ratePeriods = new Interner<>();
    private final IdentityHashMap<TariffVersion, VersionCompiler> versions = new IdentityHashMap<>();
    private final Map<Subscription, ByTariffVersion<SubscriptionPrices>> pricesBySubscription = new HashMap<>();
    private final Map<ProfileKey, SubscriberLineProfile> profiles = new HashMap<>();

    private boolean hasInboundRates;

    private record ProfileKey(Subscription subscription, long place, boolean overridesPrefix, int billDay) {}

    RetailCompiler(Configuration configuration) {
        this.configuration = configuration;
        // Index 0 stands for no rate period.
        ratePeriods.idOf("");
    }

    List<RetailMeter> meters() {
        return meters.values();
    }

    List<String> ratePeriods() {
        return ratePeriods.values();
    }

    /** Returns the same instance for all lines that are rated alike. */
    SubscriberLineProfile profileOf(SubscriberLine line) {
        NumberingPlan numbering = configuration.numbering();
        long placeByPrefix = numbering.placeOf(line.number());
        RateCenter byPrefix = numbering.centerOf(placeByPrefix);
        boolean isElsewhere = !line.rateCenter().equals(byPrefix == null ? "" : byPrefix.name());
        // To a caller's tariff a toll-free number has no location, whichever rate center it rings in.
        ProfileKey key = new ProfileKey(
                line.subscription(),
                isElsewhere ? configuration.placeOf(line) : placeByPrefix,
                isElsewhere && !PhoneNumber.isTollFree(line.number()),
                line.details().billDay());
        SubscriberLineProfile profile = profiles.get(key);
        if (profile == null) {
            profile = new SubscriberLineProfile(
                    ZoneClock.of(configuration.zoneOf(line)),
                    configuration.placeOf(line),
                    key.overridesPrefix,
                    key.billDay,
                    pricesBySubscription.computeIfAbsent(key.subscription, this::compile));
            profiles.put(key, profile);
        }
        return profile;
    }

    /** Whether any line pays for ordinary calls to it. */
    boolean hasInboundRates() {
        return hasInboundRates;
    }

    private ByTariffVersion<SubscriptionPrices> compile(Subscription subscription) {
        return new ByTariffVersion<>(
                configuration.tariff(subscription.tariff()),
                version ->
                        versions.computeIfAbsent(version, VersionCompiler::new).pricesOf(subscription));
    }

    /** Compiles subscriptions under one tariff version, and caches the prices of each plan and toll plan. */
    private final class VersionCompiler {
        private final TariffVersion version;
        private final PriceCompiler priceCompiler;
        private final LocalRoutes routes;
        private final IdentityHashMap<Plan, LocalPrices> localPrices = new IdentityHashMap<>();
        private final IdentityHashMap<List<RateRule>, RateListPrices> listPrices = new IdentityHashMap<>();
        private final @Nullable List<RateRule> cardRules;
        private final boolean allNeedRateCenters;

        VersionCompiler(TariffVersion version) {
            this.version = version;
            priceCompiler = new PriceCompiler(version.calendars(), meters);
            routes = new LocalRoutes(version.localArea(), configuration.rateCenters());
            allNeedRateCenters = !version.localArea().isNone()
                    || version.allMonthRules()
                            .anyMatch(rule -> rule.filter().calls().needsMiles());
            Rate card = version.callCharges().card();
            cardRules = card == null ? null : List.of(new RateRule(CallSelector.ANY, card, null, ""));
        }

        SubscriptionPrices pricesOf(Subscription subscription) {
            // A version can lack the plan only if no line with that plan is in service under it.
            Plan plan = version.plans().getOrDefault(subscription.plan(), Plan.NONE);
            TollPlan tollPlan = subscription.tollPlanIn(version);
            hasInboundRates |= plan.inbound() != null;
            return new SubscriptionPrices(
                    localPrices.computeIfAbsent(plan, key -> new LocalPrices(key.local(), routes, priceCompiler)),
                    compile(tollPlan == null ? null : tollPlan.rules(), RateListPrices.Kind.TOLL),
                    subscription.tollPlan().equals(TollPlan.OTHER_CARRIER),
                    compile(plan.tollFree(), RateListPrices.Kind.TOLL_FREE),
                    compile(plan.inbound(), RateListPrices.Kind.INBOUND),
                    compile(cardRules, RateListPrices.Kind.CARD),
                    allNeedRateCenters
                            || (tollPlan != null
                                    && tollPlan.rules().stream()
                                            .anyMatch(rule -> rule.calls().needsMiles())),
                    version.calendars().toll(),
                    new PerUsePrices(version.callCharges(), subscription.allFeatures(version)::contains, priceCompiler),
                    version.mileage(),
                    new RatePeriodIds(version.calendars().local(), ratePeriods),
                    new RatePeriodIds(version.calendars().toll(), ratePeriods));
        }

        private @Nullable RateListPrices compile(@Nullable List<RateRule> rules, RateListPrices.Kind kind) {
            return rules == null
                    ? null
                    : listPrices.computeIfAbsent(
                            rules,
                            key -> new RateListPrices(
                                    key, kind, configuration.numbering().states(), priceCompiler));
        }
    }
}
