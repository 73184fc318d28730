package tollbook.config.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static tollbook.common.input.ConfigFiles.dollars;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tollbook.common.input.ConfigFiles;
import tollbook.common.time.RatePeriodCalendar;

class RateReaderTest {
    private ConfigFiles files;

    @BeforeEach
    void setUp(@TempDir Path root) {
        files = new ConfigFiles(root);
    }

    @Test
    void readsFlatPerCallAndTimedRates() {
        assertThat(read("flat: true")).isEqualTo(Rate.FLAT);
        assertThat(read("per_call: 0.08")).isEqualTo(new Rate.PerCall(dollars("0.08"), 0, "§1"));

        Rate.Timed timed = timed("first_minute: 0.20, per_minute: 0.10, increments: 30/6");

        assertThat(timed.increments()).isEqualTo(new Rate.Increments(30, 6));
        assertThat(timed.pricesByPeriod()).containsExactly(prices("0.20", "0.10"));
        assertThat(files.faults()).isEmpty();
    }

    @Test
    void aPeriodPaysItsPercentageOfBothPrices() {
        Rate.Timed timed = timed(
                "first_minute: 0.05, per_minute: 0.02, increments: 60/60, period_percent: {weekend: 30}, across_periods: split");

        // 30% of 0.05 is 0.015, and of 0.02 is 0.006.
        assertThat(timed.pricesByPeriod()).containsExactly(prices("0.05", "0.02"), prices("0.015", "0.006"));
        assertThat(timed.splitsAcrossPeriods()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # limits                                     | time  | price
            connect_fee: 0.10                            | 0.034 | 0.134
            # The fee counts towards the minimum and the maximum.
            connect_fee: 0.10, minimum: 0.25             | 0.10  | 0.25
            connect_fee: 0.10, maximum: 1.00             | 0.95  | 1.00
            round_call: up                               | 0.031 | 0.04
            round_call: up                               | 0.03  | 0.03
            round_call: down                             | 0.039 | 0.03
            round_call: half-up                          | 0.035 | 0.04
            round_call: half-up                          | 0.034 | 0.03
            # Rounding comes last.
            minimum: 0.12, round_call: up, round_to: 0.05 | 0.01  | 0.15
            """)
    void limitsAdjustThePriceOfACall(String limits, String time, String price) {
        Rate.Timed timed = timed("per_minute: 0.10, increments: 6/6, " + limits);

        assertThat(timed.limits().apply(dollars(time))).isEqualTo(dollars(price));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            per_call: 1, flat: true                                            | needs exactly one of
            per_call: 1, first_minute: 2                                       | first_minute goes with per_minute
            per_minute: 1                                                      | increments is missing
            per_minute: 1, increments: 6-Jun                                   | a spreadsheet has made it a date
            per_minute: 1, increments: 6/6, minimum: 2, maximum: 1             | the minimum is above the maximum
            per_minute: 1, increments: 6/6, minimum: 2, month_rounds_up: true  | needs a price by time alone
            per_minute: {week: 1}, increments: 6/6, across_periods: start      | weekend is missing
            per_minute: {week: 1, weekend: 2}, increments: 6/6                 | across_periods is missing
            """)
    void reportsARateThatIsIncompleteOrContradictsItself(String keys, String fault) {
        read(keys);

        assertThat(files.faults()).singleElement().asString().contains(fault);
    }

    private Rate read(String keys) {
        RatePeriodCalendar calendar =
                RatePeriodCalendarReader.read(files.yaml("periods: {week: mon-fri, weekend: sat-sun}"));
        return RateReader.read(files.yaml("{ref: §1, " + keys + "}"), calendar);
    }

    private Rate.Timed timed(String keys) {
        return (Rate.Timed) read(keys);
    }

    private static Rate.MinutePrices prices(String first, String later) {
        return new Rate.MinutePrices(dollars(first), dollars(later));
    }
}
