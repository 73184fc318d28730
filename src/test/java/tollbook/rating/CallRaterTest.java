package tollbook.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.Outcome;
import tollbook.common.money.Money;
import tollbook.config.tariff.CallPriceLimits;
import tollbook.config.tariff.RateDeck;
import tollbook.config.tariff.RateRule;
import tollbook.rating.result.RatedBlock;
import tollbook.testing.Site;

/** The records that are set aside before rating, and the handling of a whole block. */
class CallRaterTest {
    private static final String TOLL_MINUTE = ",60,3045300100,2125550100";

    private static TestRater rater;

    @BeforeAll
    static void compileTariff(@TempDir Path folder) {
        Site.write(folder.resolve("tollbook.yml"), "limits: {max_duration: 7200}\n");
        rater = new TestRater(folder, """
                - effective: 2026-01-01
                  plans:
                    basic: {name: Basic, monthly: 10, ref: §1}
                  toll_plans:
                    standard:
                      name: Standard
                      ref: §2
                      rates: [{to: domestic, per_minute: 0.10, increments: 30/6, connect_fee: 0.25}]
                """, "3045300100,A,basic,standard,,,,\n");
    }

    @Test
    void everyRowOfABlockGetsItsOwnOutcomeAndCharges() {
        List<TestRater.RatedCall> rated = rater.rate(rater.parse(
                "yesterday" + TOLL_MINUTE,
                TestRater.TUESDAY_10AM + ",0,3045300100,2125550100",
                TestRater.TUESDAY_10AM + TOLL_MINUTE + ",,,,originating,0288,1",
                TestRater.TUESDAY_10AM + ",7200,3045300100,2125550100",
                TestRater.TUESDAY_10AM + ",7201,3045300100,2125550100"));

        assertThat(rated)
                .extracting(TestRater.RatedCall::outcome)
                .containsExactly(
                        Outcome.BAD_TIME,
                        Outcome.UNANSWERED,
                        Outcome.UNKNOWN_CARRIER,
                        Outcome.RATED,
                        Outcome.IMPLAUSIBLE_DURATION);
        // 120 × 0.10 + 0.25.
        assertThat(rated).flatExtracting(TestRater.RatedCall::charges).containsExactly("toll 7200 s 12.25");
    }

    @Test
    void aRecordWithNoPayerIsDatedInTheConfiguredZone() {
        assertThat(rater.rateAt("2026-12-01T04:59:59Z", "0,3045300100,2125550100")
                        .period())
                .isEqualTo("2026-11");
        assertThat(rater.rateAt("yesterday", "60,3045300100,2125550100").period())
                .isEmpty();
    }

    @Test
    void aCallBetweenExtensionsAndTheCalledSidesRecordAreSkipped() {
        String record = TestRater.TUESDAY_10AM + TOLL_MINUTE;
        CallBlock calls = rater.parse(record, record, TestRater.TUESDAY_10AM + ",60,2125550100,101");
        calls.attributes[0] |= CallAttributes.TO_EXTENSION | CallAttributes.BETWEEN_EXTENSIONS;
        calls.attributes[1] |= CallAttributes.CALLED_PARTY_RECORD;
        calls.attributes[2] |= CallAttributes.TO_EXTENSION;

        assertThat(rater.rate(calls))
                .extracting(TestRater.RatedCall::outcome)
                .containsExactly(Outcome.INTERNAL, Outcome.INBOUND, Outcome.INBOUND);
    }

    @Test
    void aCallOfAPurgedPeriodIsSuspendedAndLeavesNoCharge() {
        CallBlock calls = rater.parse(
                "2026-10-31T23:59:00-04:00" + TOLL_MINUTE,
                "2026-10-31T23:59:00-04:00,0,3045300100,2125550100",
                "2026-11-01T00:00:00-04:00" + TOLL_MINUTE);

        RatedBlock results = rater.raterOf(calls)
                .suspendingCallsBefore(YearMonth.of(2026, 11))
                .rate();

        List<TestRater.RatedCall> rated = rater.describe(calls, results);
        assertThat(rated)
                .extracting(TestRater.RatedCall::outcome)
                .containsExactly(Outcome.TOO_OLD, Outcome.UNANSWERED, Outcome.RATED);
        assertThat(rated).flatExtracting(TestRater.RatedCall::charges).containsExactly("toll 60 s 0.35");
    }

    @Test
    void nothingIsLeftOverFromThePreviousBlock() {
        CallBlock calls = rater.parse(TestRater.TUESDAY_10AM + ",60,3045300100,3045320150");
        CallRater reused = rater.raterOf(calls);
        assertThat(reused.rate().retail.count).isOne();

        calls.durationMillis[0] = 0;
        TestRater.RatedCall call = rater.describe(calls, reused.rate()).get(0);

        assertThat(call.charges()).isEmpty();
        assertThat(call.billedSeconds()).isZero();
        assertThat(call.miles()).isEqualTo(-1);
    }

    @Test
    void aTraceHearsTheIncrementsAndThenTheLimits() {
        List<String> steps = new ArrayList<>();
        PricingTrace trace = new PricingTrace() {
            @Override
            public void onTimeCharged(TimeCharge charge) {
                steps.add("first " + charge.includesFirstIncrement() + ", later " + charge.laterIncrements());
            }

            @Override
            public void onLimitsApplied(CallPriceLimits limits, long timeUnits, long callUnits) {
                steps.add(Money.formatUnits(timeUnits) + " to " + Money.formatUnits(callUnits));
            }

            @Override
            public void onRuleChosen(RateRule rule) {}

            @Override
            public void onTooShort(long freeUnderMillis) {
                steps.add("too short");
            }

            @Override
            public void onDeckRowFound(RateDeck deck, RateDeck.Row row) {
                steps.add("deck");
            }
        };

        rater.raterOf(rater.parse(TestRater.TUESDAY_10AM + TOLL_MINUTE))
                .withTrace(trace)
                .rate();

        // 60 seconds are 30 + 5 × 6.
        assertThat(steps).containsExactly("first true, later 5", "0.10 to 0.35");
    }
}
