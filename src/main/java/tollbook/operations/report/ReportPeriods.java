package tollbook.operations.report;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.store.BillingPeriods;

/** Chooses the billing period that a report is about. */
public final class ReportPeriods {
    private ReportPeriods() {}

    /**
     * For a report that reads calls: returns the named period, or else the latest period with usage. Throws a usage error
     * if no period has usage, or if the period's calls have been purged.
     */
    public static YearMonth withCalls(BillingPeriods periods, @Nullable YearMonth named) {
        YearMonth period = named == null ? periods.latestWithUsage() : named;
        periods.requireNotPurged(period);
        return period;
    }

    /** Returns every period that has usage or a bill. */
    public static List<YearMonth> newestFirst(BillingPeriods periods) {
        return Stream.concat(periods.usageVersions().keySet().stream(), periods.bills().keySet().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Returns the latest period with usage, or else the latest with a bill, or null if there is neither. */
    public static @Nullable YearMonth current(BillingPeriods periods) {
        if (!periods.usageVersions().isEmpty()) {
            return periods.latestWithUsage();
        }
        return periods.bills().isEmpty() ? null : periods.bills().lastKey();
    }
}
