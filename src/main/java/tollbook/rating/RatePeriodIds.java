package tollbook.rating;

import org.jspecify.annotations.Nullable;
import tollbook.common.Interner;
import tollbook.common.time.RatePeriodCalendar;

/** Finds the rate period, such as peak or off-peak, in which a call starts. Immutable. */
final class RatePeriodIds {
    private final @Nullable RatePeriodCalendar calendar;
    private final int[] dictionaryIds;

    RatePeriodIds(@Nullable RatePeriodCalendar calendar, Interner<String> names) {
        this.calendar = calendar;
        dictionaryIds = calendar == null
                ? new int[0]
                : calendar.periods().stream().mapToInt(names::idOf).toArray();
    }

    /** The period's index in the {@code RatingDictionary}. It is 0, for no period, if the tariff has no calendar. */
    int at(long localMillis) {
        return calendar == null ? 0 : dictionaryIds[calendar.period(calendar.entryAt(localMillis))];
    }
}
