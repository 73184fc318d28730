package tollbook.config.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tariff's rules for part months, early termination, late payment, outages and back billing.
 *
 * @param minimumOneMonth whether service that ends within its first month pays for the whole month
 * @param termination null if the tariff has no termination charge
 * @param directories null if a listing may end with its month
 * @param lateCharge null if the tariff has no late charge
 * @param outages the schedule of credits for each kind of thing that can be out of service
 * @param backBillingDays how many days after the work a charge may still be billed, or 0 for no limit
 * @param interstatePercent the share of monthly prices that is interstate, or null if they have no jurisdiction
 */
public record BillingRules(
        Proration proration,
        boolean minimumOneMonth,
        Terms terms,
        @Nullable EarlyTermination termination,
        @Nullable Directories directories,
        @Nullable LateCharge lateCharge,
        Map<OutageSubject, OutageCreditSchedule> outages,
        int backBillingDays,
        @Nullable BigDecimal interstatePercent) {

    public static final BillingRules NONE =
            new BillingRules(Proration.THIRTY_DAYS, false, Terms.ANY, null, null, null, Map.of(), 0, null);

    /** What the days in service are divided by to price a part month: 30, or the month's own length. */
    public enum Proration {
        THIRTY_DAYS,
        CALENDAR_MONTH
    }

    /** What an outage credit applies to. The credit is a share of that item's monthly price. */
    public enum OutageSubject {
        PLAN,
        TOLL_PLAN,
        SERVICE
    }

    /**
     * The terms that a customer may take.
     *
     * @param offered the lengths in months, for items whose own price or keys do not say; null for any length
     * @param priceLocked whether a term keeps the prices of its first day
     * @param extendable whether a longer term may replace a running one at no charge, counting the months served
     * @param replaceable whether a new term may replace a running one at no charge, if it lasts at least as long
     * @param ref "" if the tariff gives none
     */
    public record Terms(
            @Nullable List<IntRange> offered,
            boolean priceLocked,
            boolean extendable,
            boolean replaceable,
            String ref) {
        static final Terms ANY = new Terms(null, false, false, false, "");

        /** Whether an item may be taken for so many months. A price by term says that itself, and is checked apart. */
        public boolean allows(MonthlyItem item, int months) {
            boolean hasOwnTerms = item.price().dependsOnTerm() || item.terminationPercent() != null;
            List<IntRange> lengths = item.offeredTerms() != null || hasOwnTerms ? item.offeredTerms() : offered;
            return months == 0 || lengths == null || lengths.stream().anyMatch(range -> range.contains(months));
        }

        public String refOr(String fallback) {
            return ref.isEmpty() ? fallback : ref;
        }
    }

    /** The days on which each telephone directory was first distributed. A printed listing pays until the next. */
    public record Directories(NavigableSet<Integer> days, String ref) {}

    /**
     * The charge for ending service within a term.
     *
     * @param percent the share that is owed of the monthly prices for the rest of the term
     * @param renews whether a term starts again when it runs out
     */
    public record EarlyTermination(BigDecimal percent, boolean renews, String ref) {}

    /** The charge for late payment: a percentage of the past-due balance, less the excluded parts, or a least amount. */
    public record LateCharge(BigDecimal percent, long minUnits, Set<BalancePart> excludes, String ref) {}

    /** A part of a past-due balance that a tariff may leave out of its late charge. */
    public enum BalancePart {
        DISPUTED,
        LOCAL_TAXES,
        ALREADY_CHARGED
    }
}
