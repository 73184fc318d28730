package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Increments, rate periods and limits on a call's price. Each line is named after its toll plan, and calls New York. */
class TimedPriceTest {
    private static final List<String> TOLL_PLANS = List.of(
            "minutes", "thirty-six", "seconds", "first-minute", "split", "start", "limited", "rounded", "capped");

    private static TestRater rater;

    @BeforeAll
    static void compileTariff(@TempDir Path folder) {
        String lines = IntStream.range(0, TOLL_PLANS.size())
                .mapToObj(i -> lineOf(TOLL_PLANS.get(i)) + ",A,basic," + TOLL_PLANS.get(i) + ",,,,\n")
                .collect(Collectors.joining());
        rater = new TestRater(folder, """
                - effective: 2026-01-01
                  calendars:
                    toll:
                      periods:
                        day: [mon-fri 08:00-17:00, sun 03:00-04:00]
                        night: [mon-fri 00:00-08:00, mon-fri 17:00-24:00, sat, sun 00:00-03:00, sun 04:00-24:00]
                      holidays:
                        dates: [fourth thursday in november]
                        periods: {night: [mon-sun]}
                  plans:
                    basic: {name: Basic, monthly: 10, ref: §1}
                  toll_plans:
                    minutes: {name: T, ref: §2, rates: [{to: domestic, per_minute: 0.10, increments: 60/60}]}
                    thirty-six: {name: T, ref: §2, rates: [{to: domestic, per_minute: 0.10, increments: 30/6}]}
                    seconds: {name: T, ref: §2, rates: [{to: domestic, per_minute: 0.06, increments: 1/1}]}
                    first-minute:
                      name: T
                      ref: §2
                      rates: [{to: domestic, first_minute: 0.25, per_minute: 0.10, increments: 60/60}]
                    split:
                      name: T
                      ref: §2
                      rates:
                        - {to: domestic, per_minute: {day: 0.20, night: 0.05}, increments: 60/60, across_periods: split}
                    start:
                      name: T
                      ref: §2
                      rates:
                        - {to: domestic, per_minute: {day: 0.20, night: 0.05}, increments: 60/60, across_periods: start}
                    limited:
                      name: T
                      ref: §2
                      rates:
                        - {to: domestic, per_minute: 0.10, increments: 60/60, connect_fee: 0.05, minimum: 0.20, maximum: 1}
                    rounded:
                      name: T
                      ref: §2
                      rates: [{to: domestic, per_minute: 0.06, increments: 1/1, round_call: up}]
                    capped:
                      name: T
                      ref: §2
                      rates:
                        - to: domestic
                          per_minute: {day: 0.20, night: 0.05}
                          increments: 60/60
                          across_periods: split
                          maximum: 0.35
                """, lines + "3125360100,A,basic,start,,,,\n");
    }

    @ParameterizedTest
    @CsvSource({
        // 0.10 a minute, in whole minutes.
        "minutes,    0.001,  60, 0.10",
        "minutes,    60,     60, 0.10",
        "minutes,    60.001, 120, 0.20",
        // Seven days are 10,080 minutes.
        "minutes,    604800, 604800, 1008.00",
        // 0.05 for the first 30 seconds, then 0.01 for each 6.
        "thirty-six, 1,      30, 0.05",
        "thirty-six, 30,     30, 0.05",
        "thirty-six, 36,     36, 0.06",
        "thirty-six, 37,     42, 0.07",
        // 0.001 a second. A call is not rounded to the cent.
        "seconds,    61.2,   62, 0.062",
        // 0.25, then 0.10 a minute.
        "first-minute, 60,   60, 0.25",
        "first-minute, 121,  180, 0.45"
    })
    void aCallPaysForEveryIncrementThatItStarts(String tollPlan, String duration, int billedSeconds, String dollars) {
        TestRater.RatedCall call = call(tollPlan, TestRater.TUESDAY_10AM, duration);

        assertThat(call.billedSeconds()).isEqualTo(billedSeconds);
        assertThat(call.charges()).containsExactly("toll " + billedSeconds + " s " + dollars);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-17T07:59:59-05:00, night, 0.05",
        "2026-11-17T08:00:00-05:00, day,   0.20",
        "2026-11-17T16:59:59-05:00, day,   0.20",
        "2026-11-17T17:00:00-05:00, night, 0.05",
        // A Saturday, and Thanksgiving.
        "2026-11-21T10:00:00-05:00, night, 0.05",
        "2026-11-26T10:00:00-05:00, night, 0.05"
    })
    void theFirstIncrementIsPricedInThePeriodOfTheAnswer(String answerTime, String period, String dollars) {
        TestRater.RatedCall call = call("split", answerTime, "60");

        assertThat(call.ratePeriod()).isEqualTo(period);
        assertThat(call.charges()).containsExactly("toll 60 s " + dollars);
    }

    @Test
    void aSplitRatePricesEachIncrementInThePeriodInWhichItStarts() {
        // The minutes start at 16:58:30 and 16:59:30 (2 × 0.20), then at 17:00:30 and 17:01:30 (2 × 0.05).
        TestRater.RatedCall call = call("split", "2026-11-17T16:58:30-05:00", "200");

        assertThat(call.charges()).containsExactly("toll 120 s 0.40", "toll 120 s 0.10");
        assertThat(call.ratePeriod()).isEqualTo("day");
    }

    @Test
    void anIncrementThatStartsOnTheBoundaryBelongsToTheNewPeriod() {
        assertThat(call("split", "2026-11-17T16:59:00-05:00", "61").charges())
                .containsExactly("toll 60 s 0.20", "toll 60 s 0.05");
    }

    @Test
    void aStartRatePricesTheWholeCallInThePeriodOfTheAnswer() {
        // 4 × 0.20.
        assertThat(call("start", "2026-11-17T16:58:30-05:00", "200").charges()).containsExactly("toll 240 s 0.80");
    }

    @Test
    void aCallReachesTheNextPeriodWhenTheClocksGoForward() {
        // On Sunday 8 March the minute after 01:59 is 03:00, which this calendar makes "day".
        assertThat(call("split", "2026-03-08T01:59:00-05:00", "120").charges())
                .containsExactly("toll 60 s 0.05", "toll 60 s 0.20");
    }

    @Test
    void ratePeriodsGoByTheClockOfThePayingLine() {
        // 17:30 in New York is 16:30 in Chicago.
        assertThat(rater.rateAt("2026-11-17T17:30:00-05:00", "60,3125360100,2125550100")
                        .charges())
                .containsExactly("toll 60 s 0.20");
    }

    @ParameterizedTest
    @CsvSource({
        // 0.10 + 0.05 is under the minimum of 0.20.
        "limited, 60,  0.20",
        // 3 × 0.10 + 0.05.
        "limited, 180, 0.35",
        // 10 × 0.10 + 0.05 is over the maximum of 1.00.
        "limited, 600, 1.00",
        // 0.061, rounded up to the cent.
        "rounded, 61,  0.07",
        "rounded, 60,  0.06"
    })
    void limitsApplyToThePriceOfTheWholeCall(String tollPlan, String duration, String dollars) {
        assertThat(call(tollPlan, TestRater.TUESDAY_10AM, duration).charges())
                .containsExactly("toll " + duration + " s " + dollars);
    }

    @Test
    void aMaximumIsTakenOffTheLastPeriodFirst() {
        // 0.40 + 0.10 is 0.15 over the maximum: all of the night's 0.10, and 0.05 of the day's.
        assertThat(call("capped", "2026-11-17T16:58:30-05:00", "200").charges())
                .containsExactly("toll 120 s 0.35", "toll 120 s 0.00");
    }

    private static TestRater.RatedCall call(String tollPlan, String answerTime, String duration) {
        return rater.rateAt(answerTime, duration + "," + lineOf(tollPlan) + ",2125550100");
    }

    private static long lineOf(String tollPlan) {
        return 3045300100L + TOLL_PLANS.indexOf(tollPlan);
    }
}
