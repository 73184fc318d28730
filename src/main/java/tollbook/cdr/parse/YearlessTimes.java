package tollbook.cdr.parse;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import tollbook.cdr.call.CallBlock;
import tollbook.common.time.Days;
import tollbook.common.time.ZoneClock;

/** Gives a time that has no year the latest year that puts it at most a day after its file's last change. */
final class YearlessTimes {
    private final ZoneClock clock;
    private final long latestMillis;
    private final int latestYear;

    YearlessTimes(ZoneClock clock, long modifiedMillis) {
        this.clock = clock;
        latestMillis = modifiedMillis + Days.MILLIS_PER_DAY;
        // East of Greenwich, the next year may have begun.
        int year = LocalDateTime.ofEpochSecond(latestMillis / 1000, 0, ZoneOffset.MAX)
                .getYear();
        latestYear = Math.min(year, Days.LAST_YEAR);
    }

    /** Milliseconds since 1970, or {@link CallBlock#UNREADABLE} if no year fits. */
    long epochMillis(TemporalAccessor time) {
        MonthDay day = MonthDay.from(time);
        ZoneId zone = time.query(TemporalQueries.zone());
        for (int year = latestYear; year >= Days.FIRST_YEAR; year--) {
            if (day.isValidYear(year)) {
                LocalDateTime local = day.atYear(year).atTime(LocalTime.from(time));
                long millis = zone == null
                        ? clock.epochMillis(local.toInstant(ZoneOffset.UTC).toEpochMilli())
                        : local.atZone(zone).toInstant().toEpochMilli();
                if (millis <= latestMillis) {
                    return millis;
                }
            }
        }
        return CallBlock.UNREADABLE;
    }
}
