package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tariff's rules for money that does not come from a price list.
 *
 * @param minimumOneMonth whether service that ends within its first month pays for all of it
 * @param outages the schedule of credits for each thing that can be out of service
 * @param backBillingDays how long after the work a charge may still be billed, or 0 for no limit
 */
public record BillingRules(
        Proration proration,
        boolean minimumOneMonth,
        @Nullable EarlyTermination termination,
        @Nullable LateCharge lateCharge,
        Map<OutageSubject, OutageCreditSchedule> outages,
        int backBillingDays) {

    public static final BillingRules NONE = new BillingRules(Proration.THIRTY_DAYS, false, null, null, Map.of(), 0);

    /** What the days in service are divided by. */
    public enum Proration {
        THIRTY_DAYS,
        CALENDAR_MONTH
    }

    /** Whose monthly price an outage credit is a share of. */
    public enum OutageSubject {
        PLAN,
        TOLL_PLAN,
        SERVICE
    }

    /**
     * What is owed for ending service within a term.
     *
     * @param percent of the monthly prices for the rest of the term
     * @param renews whether a term that runs out starts again
     */
    public record EarlyTermination(BigDecimal percent, boolean renews, String ref) {}

    /** A share of a past-due balance, less the parts of it that the tariff leaves out. */
    public record LateCharge(BigDecimal percent, Set<BalancePart> excludes, String ref) {}

    /** A part of a past-due balance that a tariff may leave out of its late charge. */
    public enum BalancePart {
        DISPUTED,
        LOCAL_TAXES,
        ALREADY_CHARGED
    }
}
