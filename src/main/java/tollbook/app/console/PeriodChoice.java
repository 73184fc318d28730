package tollbook.app.console;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.common.UsageException;
import tollbook.common.input.DateText;
import tollbook.store.BillingPeriods;

/** The period that a page is about, and the others that it could be about, newest first. */
record PeriodChoice(@Nullable YearMonth chosen, List<YearMonth> all) {
    /** Takes "" for the latest that has usage. */
    static PeriodChoice of(String asked, BillingPeriods periods) {
        YearMonth named = parse(asked);
        List<YearMonth> all = Stream.concat(
                        periods.usageVersions().keySet().stream(), periods.bills().keySet().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        if (named != null || all.isEmpty()) {
            return new PeriodChoice(named, all);
        }
        return new PeriodChoice(periods.usageVersions().isEmpty() ? all.get(0) : periods.latestWithUsage(), all);
    }

    /** Null for "". */
    static @Nullable YearMonth parse(String text) {
        return text.isEmpty() ? null : parseRequired(text);
    }

    static YearMonth parseRequired(String text) {
        YearMonth period = DateText.parsePeriod(text);
        if (period == null) {
            throw new UsageException("The period must be a year and month, such as 2026-11.");
        }
        return period;
    }
}
