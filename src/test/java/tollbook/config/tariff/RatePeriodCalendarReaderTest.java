package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;
import tollbook.common.time.RatePeriodCalendar;

class RatePeriodCalendarReaderTest {
    private static final String CALENDAR = """
            periods:
              day: [mon-fri 08:00-17:00]
              night: [mon-fri 17:00-08:00, sat 08:00-24:00, sun, mon 00:00-08:00]
            holidays:
              dates: [july 4, fourth thursday in november, last monday in may, 2026-12-24]
              observed: %s
              periods: {night: [mon-sun]}
            """;

    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 17 November 2026 is a Tuesday. The seconds run to the end of the period, or of the day.
            2026-11-17T07:59:59, night, 1
            2026-11-17T08:00:00, day,   32400
            2026-11-17T16:59:30, day,   30
            2026-11-17T17:00:00, night, 25200
            2026-11-21T07:00:00, night, 61200
            """)
    void findsThePeriodAndHowLongItLasts(LocalDateTime time, String period, int secondsLeft) {
        RatePeriodCalendar calendar = read(CALENDAR.formatted("on-the-day"));

        assertThat(periodAt(calendar, time)).isEqualTo(period);
        assertThat(calendar.millisLeft(calendar.entryAt(millis(time)), millis(time)))
                .isEqualTo(secondsLeft * 1000);
        assertThat(files.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-11-26, on-the-day,      night
            2026-11-19, on-the-day,      day
            # May 2027 has five Mondays.
            2027-05-31, on-the-day,      night
            2027-05-24, on-the-day,      day
            2026-12-24, on-the-day,      night
            2027-12-24, on-the-day,      day
            # 4 July is a Saturday in 2026, and a Sunday in 2027.
            2026-07-03, on-the-day,      day
            2026-07-03, nearest-weekday, night
            2027-07-05, nearest-weekday, night
            """)
    void aHolidayHasItsOwnPeriods(LocalDate date, String observed, String periodAtNoon) {
        assertThat(periodAt(read(CALENDAR.formatted(observed)), date.atTime(12, 0)))
                .isEqualTo(periodAtNoon);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {periods: {a: mon-fri, b: sun}}     | no period covers sat 00:00 to sun 00:00
            {periods: {a: mon-sat, b: sat-sun}} | sat 00:00 is also in 'a'
            {periods: {a: [mon-sun, weekdays]}} | it must be days and times
            {periods: {a: mon-sun}, holidays: {dates: [february 30], periods: {a: mon-sun}}} | 'february 30'
            """)
    void reportsGapsOverlapsAndUnreadableDays(String yaml, String fault) {
        read(yaml);

        assertThat(files.faults()).singleElement().asString().contains(fault);
    }

    private RatePeriodCalendar read(String yaml) {
        return RatePeriodCalendarReader.read(files.yaml(yaml));
    }

    private static String periodAt(RatePeriodCalendar calendar, LocalDateTime time) {
        return calendar.periods().get(calendar.period(calendar.entryAt(millis(time))));
    }

    private static long millis(LocalDateTime time) {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli();
    }
}
