package tollbook.config.tariff;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.time.RatePeriodCalendar;
import tollbook.config.numbering.Mileage;

/** Everything that a tariff says from one effective date on. */
public record TariffVersion(
        int effectiveDay,
        BillingRules billing,
        PriceList priceList,
        Mileage mileage,
        Calendars calendars,
        LocalArea localArea,
        Map<String, Plan> plans,
        Map<String, TollPlan> tollPlans,
        Map<String, Feature> features,
        CallCharges callCharges,
        List<MonthRule> monthRules,
        Map<String, List<MonthRule>> monthRulesByService,
        @Nullable AccessRules access) {

    /** The rate periods of local calls, and of toll, toll-free and card calls. */
    public record Calendars(
            @Nullable RatePeriodCalendar local, @Nullable RatePeriodCalendar toll) {}

    /** Whether billing may need a line's calls, and not only their totals. */
    public boolean hasRulesThatReadCalls() {
        return !monthRulesByService.isEmpty() || allMonthRules().anyMatch(rule -> !rule.goesByUsageLines());
    }

    /** The rules of the version itself, and of its plans, toll plans and services. */
    public Stream<MonthRule> allMonthRules() {
        Stream<TollPlan> allTollPlans = Stream.concat(
                tollPlans.values().stream(),
                plans.values().stream().map(Plan::toll).filter(Objects::nonNull));
        return Stream.of(
                        Stream.of(monthRules),
                        plans.values().stream().map(Plan::monthRules),
                        allTollPlans.map(TollPlan::monthRules),
                        monthRulesByService.values().stream())
                .flatMap(lists -> lists)
                .flatMap(List::stream);
    }

    /** The access rules whose facility PIU shares a service's price, or null if the service has one price. */
    public @Nullable AccessRules rulesSharing(String service) {
        MonthlyItem item = priceList.services().get(service);
        return item == null || item.interstatePrice() == null ? null : access;
    }
}
