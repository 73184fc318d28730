package tollbook.operations.monthend;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tollbook.store.BillingPeriods;
import tollbook.store.PeriodBill;

/** Decides which closed months an open month's bill must work out again, to see whether they need adjustments. */
final class ChangedMonths {
    private ChangedMonths() {}

    /**
     * Returns the bills of those months, earliest first. A closed month is worked out again if:
     *
     * <ul>
     *   <li>its calls have changed, or the PIU and PVU factors that apply to it have;
     *   <li>or the configuration has changed, and an earlier month is being worked out again;
     *   <li>or the configuration has changed, and it is the last closed month, whose bill charged the open month in
     *       advance.
     * </ul>
     *
     * @param configDigest identifies today's configuration
     * @param factorsDigestOf identifies today's factors for a month
     */
    static List<PeriodBill> find(
            BillingPeriods periods,
            YearMonth openMonth,
            String configDigest,
            Function<YearMonth, String> factorsDigestOf) {
        List<PeriodBill> changed = new ArrayList<>();
        for (PeriodBill closed : periods.closedBillsAdjustedOn(openMonth)) {
            boolean factorsChanged = !closed.owed().factorsDigest().equals(factorsDigestOf.apply(closed.period()));
            boolean configurationChanged = !closed.owed().configDigest().equals(configDigest);
            boolean isLastClosed = closed.period().equals(openMonth.minusMonths(1));
            if (periods.hasNewUsage(closed)
                    || factorsChanged
                    || (configurationChanged && (!changed.isEmpty() || isLastClosed))) {
                changed.add(closed);
            }
        }
        return changed;
    }
}
