package tollbook.rating;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.phone.PhoneNumber;
import tollbook.common.time.ZoneClock;
import tollbook.config.Configuration;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.customer.Subscription;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.RateCenter;
import tollbook.config.tariff.Plan;
import tollbook.config.tariff.Rate;
import tollbook.config.tariff.TariffVersion;
import tollbook.config.tariff.TollPlan;
import tollbook.config.tariff.UsageCodes;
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

    private record ProfileKey(Subscription subscription, String rateCenter, boolean overridesPrefix, int billDay) {}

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
        RateCenter byPrefix = numbering.centerOf(numbering.placeOf(line.number()));
        // To a caller's tariff a toll-free number has no location, whichever rate center it rings in.
        boolean overridesPrefix = !PhoneNumber.isTollFree(line.number())
                && (byPrefix == null || !byPrefix.name().equals(line.rateCenter()));
        return profiles.computeIfAbsent(
                new ProfileKey(
                        line.subscription(),
                        line.rateCenter(),
                        overridesPrefix,
                        line.details().billDay()),
                this::compile);
    }

    private SubscriberLineProfile compile(ProfileKey key) {
        RateCenter center = Objects.requireNonNull(configuration.rateCenters().named(key.rateCenter));
        return new SubscriberLineProfile(
                ZoneClock.of(center.zone()),
                configuration.numbering().placeOf(center),
                key.overridesPrefix,
                key.billDay,
                pricesBySubscription.computeIfAbsent(key.subscription, this::compile));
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
        private final IdentityHashMap<TollPlan, TollPrices> tollPrices = new IdentityHashMap<>();

        VersionCompiler(TariffVersion version) {
            this.version = version;
            priceCompiler = new PriceCompiler(version.calendars(), meters);
            routes = new LocalRoutes(version.localArea(), configuration.rateCenters());
        }

        SubscriptionPrices pricesOf(Subscription subscription) {
            // A version can lack the plan only if no line with that plan is in service under it.
            Plan plan = version.plans().getOrDefault(subscription.plan(), Plan.NONE);
            TollPlan tollPlan = subscription.tollPlanIn(version);
            List<String> states = configuration.numbering().states();
            return new SubscriptionPrices(
                    localPrices.computeIfAbsent(plan, key -> new LocalPrices(key.local(), routes, priceCompiler)),
                    tollPlan == null
                            ? null
                            : tollPrices.computeIfAbsent(tollPlan, key -> new TollPrices(key, states, priceCompiler)),
                    subscription.tollPlan().equals(TollPlan.OTHER_CARRIER),
                    byJurisdiction(plan.tollFree(), UsageCodes.TOLL_FREE, "Toll-free calls"),
                    byJurisdiction(version.callCharges().card(), UsageCodes.CARD_MINUTES, "Calling card calls"),
                    new PerUsePrices(version.callCharges(), subscription.allFeatures(version)::contains, priceCompiler),
                    version.mileage(),
                    new RatePeriodIds(version.calendars().local(), ratePeriods),
                    new RatePeriodIds(version.calendars().toll(), ratePeriods));
        }

        private @Nullable PricesByJurisdiction byJurisdiction(@Nullable Rate rate, String code, String description) {
            return rate == null ? null : new PricesByJurisdiction(rate, code, description, priceCompiler);
        }
    }
}
