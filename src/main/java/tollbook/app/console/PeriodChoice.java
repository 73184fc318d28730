package tollbook.app.console;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.common.UsageException;
import tollbook.common.input.DateText;
import tollbook.operations.report.ReportPeriods;
import tollbook.store.BillingPeriods;

/**
 * The period that a page shows, and the periods that it offers links to.
 *
 * @param chosen null if no period was asked for and the store has none
 * @param all newest first
 */
record PeriodChoice(@Nullable YearMonth chosen, List<YearMonth> all) {
    /** If {@code asked} is empty, chooses the {@link ReportPeriods#current} period. */
    static PeriodChoice of(String asked, BillingPeriods periods) {
        YearMonth named = parse(asked);
        return new PeriodChoice(
                named != null ? named : ReportPeriods.current(periods), ReportPeriods.newestFirst(periods));
    }

    /** Returns null for an empty string. */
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
