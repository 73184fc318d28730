package tollbook.common.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaysTest {
    @ParameterizedTest
    @CsvSource({
        "1971-01-01, 1971-01, 4",
        "2000-02-29, 2000-02, 1",
        "2026-11-29, 2026-11, 6",
        "2026-11-30, 2026-11, 0",
        "2100-03-01, 2100-03, 0",
        "2199-12-31, 2199-12, 1"
    })
    void knowsTheMonthAndWeekdayOfADay(LocalDate date, YearMonth month, int weekday) {
        int epochMonth = Days.epochMonthOf(Days.of(date));

        assertThat(Days.yearMonth(epochMonth)).isEqualTo(month);
        assertThat(Days.epochMonthOf(month)).isEqualTo(epochMonth);
        assertThat(Days.firstDayOf(epochMonth)).isEqualTo(month.atDay(1).toEpochDay());
        assertThat(Days.weekdayOf(Days.of(date))).isEqualTo(weekday);
    }
}
