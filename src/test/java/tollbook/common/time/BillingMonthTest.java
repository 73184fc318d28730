package tollbook.common.time;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.day;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillingMonthTest {
    private final BillingMonth november = BillingMonth.of(YearMonth.of(2026, 11), 15);

    @Test
    void runsFromTheBillDayToTheDayBeforeTheNext() {
        assertThat(november.firstDay()).isEqualTo(day("2026-11-15"));
        assertThat(november.lastDay()).isEqualTo(day("2026-12-14"));
        assertThat(november.lengthDays()).isEqualTo(30);
        assertThat(november.previous().firstDay()).isEqualTo(day("2026-10-15"));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-14, 15, 2026-10",
        "2026-11-15, 15, 2026-11",
        "2027-01-14, 15, 2026-12",
        "2028-02-29, 1, 2028-02",
        "2027-03-27, 28, 2027-02",
        "2027-03-28, 28, 2027-03"
    })
    void findsThePeriodOfADay(String date, int billDay, YearMonth period) {
        assertThat(Days.yearMonth(BillingMonth.periodOf(day(date), billDay))).isEqualTo(period);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-01, 2027-01-01, 30",
        "2026-11-01, 2026-11-15, 1",
        "2026-12-01, 2026-12-31, 14",
        "2026-12-20, 2026-12-31, 0"
    })
    void countsTheDaysOfServiceThatFallInIt(String from, String to, int days) {
        assertThat(november.overlapDays(day(from), day(to))).isEqualTo(days);
    }
}
