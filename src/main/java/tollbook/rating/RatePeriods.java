package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.support.Interner;
import tollbook.time.PeriodCalendar;

/** Names the rate period in which a call starts. */
final class RatePeriods {
    private final @Nullable PeriodCalendar calendar;
    private final int[] ledgerIds;

    RatePeriods(@Nullable PeriodCalendar calendar, Interner<String> names) {
        this.calendar = calendar;
        ledgerIds = calendar == null
                ? new int[0]
                : calendar.periods().stream().mapToInt(names::idOf).toArray();
    }

    /** An index into the ledger's rate periods, which is 0 without a calendar. */
    int at(long localMillis) {
        return calendar == null ? 0 : ledgerIds[calendar.period(calendar.entryAt(localMillis))];
    }
}
