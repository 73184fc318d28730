package tollbook.config.tariff;

import java.util.List;
import java.util.Map;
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
        List<Allowance> allowances,
        @Nullable AccessRules access) {

    /** The rate periods of local calls, and of toll, toll-free and card calls. */
    public record Calendars(
            @Nullable RatePeriodCalendar local, @Nullable RatePeriodCalendar toll) {}
}
