package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.time.RatePeriodCalendar;

/** Names the rate period in which a call starts. */
final class RatePeriodIds {
    private final @Nullable RatePeriodCalendar calendar;
    private final int[] dictionaryIds;

    RatePeriodIds(@Nullable RatePeriodCalendar calendar, Interner<String> names) {
        this.calendar = calendar;
        dictionaryIds = calendar == null
                ? new int[0]
                : calendar.periods().stream().mapToInt(names::idOf).toArray();
    }

    /** An index into the ledger's rate periods, which is 0 without a calendar. */
    int at(long localMillis) {
        return calendar == null ? 0 : dictionaryIds[calendar.period(calendar.entryAt(localMillis))];
    }
}
