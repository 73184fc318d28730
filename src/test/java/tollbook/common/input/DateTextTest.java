package tollbook.common.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-11-03",
                "2026/11/3",
                "11/3/2026",
                "11-03-2026",
                "11/3/26",
                "Nov 3, 2026",
                "Tuesday, November 3, 2026",
                "3-Nov-26",
                "2026-11-03 00:00:00",
                "11/3/2026 12:00 AM"
            })
    void readsTheWaysInWhichSpreadsheetsWriteADate(String text) {
        assertThat(DateText.parse(text)).isEqualTo(LocalDate.of(2026, 11, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "30/11/2026", "3.11.2026", "2026-02-29", "2026-13-01", "2026-11-03 08:30"})
    void refusesADayFirstDateAnImpossibleDateAndATimeOfDay(String text) {
        assertThat(DateText.parse(text)).isNull();
    }

    @Test
    void twoDigitYearsTurnAtSixtyNine() {
        assertThat(DateText.parse("1/1/68")).hasYear(2068);
        assertThat(DateText.parse("1/1/69")).hasYear(1969);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11, 2026-11",
        "Nov-26, 2026-11",
        "11/2026, 2026-11",
        "11/1/2026, 2026-11",
        "11/2/2026,",
        "1970-01,",
        "2200-01,"
    })
    void aPeriodIsAMonthOrItsFirstDay(String text, YearMonth expected) {
        assertThat(DateText.parsePeriod(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "11/17/2026 8:30 PM, 2026-11-17T20:30",
        "11/17/2026 12:05 AM, 2026-11-17T00:05",
        "11/17/2026 12:05:09 pm, 2026-11-17T12:05:09",
        "2026-11-17 8:30, 2026-11-17T08:30",
        "noon, noon"
    })
    void convertsATimeToIso(String text, String expected) {
        assertThat(DateText.toIsoDateTime(text)).isEqualTo(expected);
    }

    @Test
    void hintsAtWhyADateIsUnreadable() {
        assertThat(DateText.hintForUnreadable("30/11/2026")).contains("day first");
        assertThat(DateText.hintForUnreadable("46023")).contains("count of days");
        assertThat(DateText.hintForUnreadable("soon")).isEmpty();
    }
}
